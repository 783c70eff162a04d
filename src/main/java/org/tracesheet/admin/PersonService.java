package org.tracesheet.admin;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;

/** Finds people, with or without an account, and erases them. */
@Component
@Transactional
class PersonService {

    private static final Pattern ID = Pattern.compile("(account|seat)-([1-9]\\d{0,17})");
    private static final int MOST_FOUND = 100;

    private final JdbcClient jdbc;
    private final AccountRepository accounts;
    private final EnrolmentRepository enrolments;

    PersonService(JdbcClient jdbc, AccountRepository accounts, EnrolmentRepository enrolments) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.enrolments = enrolments;
    }

    /** Those whose email, student ID or whole name this is. */
    List<Person> called(String words) {
        return jdbc
                .sql("""
                        select 'account-' || id from account where email = :key or lower(name) = lower(:name)
                        union select coalesce('account-' || account_id, 'seat-' || id) from enrolment
                        where id_key = :key or email_key = :key or lower(name) = lower(:name)
                        order by 1""")
                .param("key", Names.normalise(words))
                .param("name", words.replace('\0', ' ').strip())
                .query(String.class)
                .list()
                .stream()
                .limit(MOST_FOUND)
                .flatMap(id -> find(id).stream())
                .toList();
    }

    Person get(String id) {
        return find(id).orElseThrow(HttpStatusException::notFound);
    }

    /** The foreign keys do the rest: what is theirs goes too, and what they did to others loses its author. */
    void erase(String id, String confirmation, Viewer by) {
        accounts.findLockedById(Account.ADMIN_TOKEN_ID); // so that two administrators cannot erase each other
        Person person = get(id);
        if (!Names.normalise(confirmation).equals(Names.normalise(person.name()))) {
            throw new BadInputException("admin.erase.unconfirmed", person.name());
        }
        if (Objects.equals(person.accountId(), by.id())) {
            throw new BadInputException("admin.erase.self");
        }
        boolean hadAdmin = accounts.existsByAdministratorTrueAndIdNot(Account.ADMIN_TOKEN_ID);
        jdbc.sql("delete from enrolment where id in (:seats) or account_id = :account")
                .params(person.keys())
                .update();
        jdbc.sql("delete from account where id = :account")
                .params(person.keys())
                .update();
        if (hadAdmin && !accounts.existsByAdministratorTrueAndIdNot(Account.ADMIN_TOKEN_ID)) {
            throw new BadInputException("admin.erase.last"); // the first-run link would work again
        }
    }

    private Optional<Person> find(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        long number = Long.parseLong(parts.group(2));
        if (parts.group(1).equals("account")) {
            return accounts.findById(number)
                    .map(account ->
                            new Person(id, number, account.name(), account.email(), seats("account_id", number)));
        }
        return enrolments
                .findById(number)
                .filter(seat -> !seat.isClaimed())
                .map(seat -> new Person(id, null, seat.name(), seat.email(), seats("id", number)));
    }

    private List<Person.PersonSeat> seats(String column, long value) {
        return jdbc.sql("select e.id, c.slug as course, lower(e.role) as role, e.roster_id"
                        + " from enrolment e join course c on c.id = e.course_id where e." + column
                        + " = ? order by e.id")
                .param(value)
                .query(Person.PersonSeat.class)
                .list();
    }
}

package org.tracesheet.admin;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;
import org.tracesheet.web.HttpStatusException;

/** Finds people, with or without an account, and erases them. */
@Service
@Transactional
class PersonService {

    private static final Pattern ID = Pattern.compile("(account|seat)-([1-9]\\d{0,17})");
    private static final int MAX_RESULTS = 100;

    private final AccountRepository accounts;
    private final EnrolmentRepository enrolments;
    private final CourseRepository courses;

    PersonService(AccountRepository accounts, EnrolmentRepository enrolments, CourseRepository courses) {
        this.accounts = accounts;
        this.enrolments = enrolments;
        this.courses = courses;
    }

    /** Finds those whose email, student ID or whole name this is. */
    List<Person> search(String words) {
        String key = Names.normalise(words);
        String name = words.replace('\0', ' ').strip();
        Set<String> ids = new TreeSet<>();
        accounts.findIdsByEmailOrName(key, name).forEach(id -> ids.add("account-" + id));
        for (Enrolment seat : enrolments.findByLoginOrName(key, name)) {
            ids.add(seat.isClaimed() ? "account-" + seat.accountId() : "seat-" + seat.id());
        }
        return ids.stream().limit(MAX_RESULTS).flatMap(id -> find(id).stream()).toList();
    }

    Person get(String id) {
        return find(id).orElseThrow(HttpStatusException::notFound);
    }

    /** Foreign keys do the rest: the person's rows are deleted, and what they did to others loses its author. */
    void erase(String id, String confirmation, Viewer by) {
        accounts.findLockedById(Account.ADMIN_TOKEN_ID); // so that two administrators cannot erase each other
        Person person = get(id);
        if (!Names.normalise(confirmation).equals(Names.normalise(person.name()))) {
            throw new BadInputException("admin.erase.unconfirmed", person.name());
        }
        long accountId = Objects.requireNonNullElse(person.accountId(), -1L); // no account has the id -1
        if (accountId == by.id()) {
            throw new BadInputException("admin.erase.self");
        }
        boolean hadAdmin = accounts.existsByAdministratorTrueAndIdNot(Account.ADMIN_TOKEN_ID);
        enrolments.deleteSeats(person.seatIds(), accountId);
        accounts.deleteAllByIdInBatch(List.of(accountId));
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
            List<Person.PersonSeat> seats = describe(enrolments.findByAccountId(number));
            return accounts.findById(number).map(found -> new Person(id, number, found.name(), found.email(), seats));
        }
        return enrolments
                .findById(number)
                .filter(seat -> !seat.isClaimed())
                .map(seat -> new Person(id, null, seat.name(), seat.email(), describe(List.of(seat))));
    }

    private List<Person.PersonSeat> describe(List<Enrolment> seats) {
        return seats.stream()
                .sorted(Comparator.comparing(Enrolment::id))
                .map(seat -> new Person.PersonSeat(
                        seat.id(),
                        courses.findById(seat.courseId()).orElseThrow().slug(),
                        KebabCase.of(seat.role()),
                        seat.rosterId()))
                .toList();
    }
}

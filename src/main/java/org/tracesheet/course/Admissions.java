package org.tracesheet.course;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.Accounts;
import org.tracesheet.account.Names;
import org.tracesheet.account.Passwords;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Tokens;
import org.tracesheet.account.Viewer;
import org.tracesheet.language.BadInput;

/** The two ways into a course: a seat's one-time link, and the course's join link. */
@Component
@Transactional
class Admissions {

    /** What someone who follows a join link says of themselves. */
    record Applicant(
            @Nullable String name,
            @Nullable String rosterId,
            @Nullable String email) {}

    private final Courses courses;
    private final Enrolments enrolments;
    private final Accounts accounts;
    private final Seats seats;
    private final Passwords passwords;
    private final Clock clock;

    Admissions(
            Courses courses, Enrolments enrolments, Accounts accounts, Seats seats, Passwords passwords, Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
        this.seats = seats;
        this.passwords = passwords;
        this.clock = clock;
    }

    Enrolment seatBehind(String token) {
        return enrolments.lockByLink(Tokens.hash(token), clock.instant()).orElseThrow(Refusal::deadLink);
    }

    void claim(String token, Viewer viewer) {
        seats.give(seatBehind(token), viewer.id());
    }

    Account claimWithPassword(String token, String password, HttpServletRequest request) {
        return admit(seatBehind(token), password, request);
    }

    void join(Course course, Applicant applicant, Viewer viewer) {
        courses.getLockedById(course.id());
        Optional<Enrolment> held = enrolments.findByCourseIdAndAccountId(course.id(), viewer.id());
        if (held.isEmpty()) {
            seats.give(newSeat(course, applicant), viewer.id());
        } else if (held.get().isDropped()) {
            throw new BadInput("course.join.dropped");
        }
    }

    Account joinWithPassword(Course course, Applicant applicant, String password, HttpServletRequest request) {
        courses.getLockedById(course.id());
        return admit(newSeat(course, applicant), password, request);
    }

    private Enrolment newSeat(Course course, Applicant applicant) {
        Enrolment seat = new Enrolment(
                course.id(),
                Role.STUDENT,
                applicant.rosterId(),
                Names.name(applicant.name()),
                Names.typedEmail(applicant.email()));
        for (String login : logins(seat)) {
            if (enrolments.anyCalled(course.id(), Names.key(login))) {
                throw new BadInput("course.join.listed", login);
            }
        }
        seat.markSelfEnrolled();
        return seat;
    }

    private Account admit(Enrolment seat, String password, HttpServletRequest request) {
        passwords.requireFit(password);
        Account account = existingAccount(seat, password, request).orElseGet(() -> {
            Account fresh = new Account(seat.name(), seat.email());
            passwords.set(fresh, password);
            return accounts.save(fresh);
        });
        seats.give(seat, account.id());
        return account;
    }

    /**
     * Someone who "chooses" the password that they already have in another course has as good as signed in, and keeps
     * one account. A namesake by id alone may be another person, and the two must not share a password.
     */
    private Optional<Account> existingAccount(Enrolment seat, String password, HttpServletRequest request) {
        Map<Long, Account> opened = new HashMap<>();
        for (String login : logins(seat)) {
            passwords.alreadyOpening(login, password, request).forEach(account -> opened.put(account.id(), account));
        }
        if (opened.size() > 1 || !opened.values().stream().allMatch(account -> isSamePerson(seat, account))) {
            throw new BadInput("account.password.another");
        }
        return opened.values().stream().findFirst();
    }

    private static boolean isSamePerson(Enrolment seat, Account account) {
        String email = seat.email();
        return Objects.equals(seat.accountId(), account.id())
                || (email != null && Names.key(email).equals(account.email()))
                || Names.key(seat.name()).equals(Names.key(account.name()));
    }

    private static List<String> logins(Enrolment seat) {
        return Stream.of(seat.email(), seat.rosterId()).filter(Objects::nonNull).toList();
    }
}

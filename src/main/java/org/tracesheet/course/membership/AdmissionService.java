package org.tracesheet.course.membership;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.account.Viewer;
import org.tracesheet.account.credentials.PasswordService;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.SeatService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.HttpStatusException;

/** Lets people into a course, by a seat's one-time link or by the course's join link. */
@Service
@Transactional
class AdmissionService {

    /** What someone who follows a join link types about themselves. */
    record JoinForm(
            @Nullable String name,
            @Nullable String rosterId,
            @Nullable String email) {
        static final JoinForm EMPTY = new JoinForm(null, null, null);
    }

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final AccountRepository accounts;
    private final SeatService seats;
    private final PasswordService passwords;
    private final Clock clock;

    AdmissionService(
            CourseRepository courses,
            EnrolmentRepository enrolments,
            AccountRepository accounts,
            SeatService seats,
            PasswordService passwords,
            Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
        this.seats = seats;
        this.passwords = passwords;
        this.clock = clock;
    }

    Enrolment getSeat(String token) {
        return enrolments.lockByLink(Tokens.hash(token), clock.instant()).orElseThrow(HttpStatusException::deadLink);
    }

    Enrolment claim(String token, Viewer viewer) {
        return seats.assign(getSeat(token), viewer.id());
    }

    Account claimWithPassword(String token, String password) {
        return admit(getSeat(token), password);
    }

    JoinForm prefilledForm(Viewer viewer) {
        String email = accounts.findById(viewer.id()).map(Account::email).orElse(null);
        return new JoinForm(viewer.name(), null, email);
    }

    void join(Course course, JoinForm form, Viewer viewer) {
        courses.getLockedById(course.id());
        Optional<Enrolment> held = enrolments.findByCourseIdAndAccountId(course.id(), viewer.id());
        if (held.isEmpty()) {
            seats.assign(newSeat(course, form), viewer.id());
        } else if (held.get().isDropped()) {
            throw new BadInputException("course.join.dropped");
        }
    }

    Account joinWithPassword(Course course, JoinForm form, String password) {
        courses.getLockedById(course.id());
        return admit(newSeat(course, form), password);
    }

    private Enrolment newSeat(Course course, JoinForm form) {
        String name = Names.name(form.name());
        var seat = new Enrolment(course.id(), Role.STUDENT, form.rosterId(), name, Names.validEmail(form.email()));
        for (String login : logins(seat)) {
            if (enrolments.existsByLogin(course.id(), Names.normalise(login))) {
                throw new BadInputException("course.join.listed", login);
            }
        }
        seat.markSelfEnrolled();
        return seat;
    }

    private Account admit(Enrolment seat, String password) {
        passwords.requireValid(password);
        Account account = existingAccount(seat, password).orElseGet(() -> {
            Account created = new Account(seat.name(), seat.email());
            passwords.set(created, password);
            return accounts.save(created);
        });
        seats.assign(seat, account.id());
        return account;
    }

    /**
     * Someone who chooses the password that they already use in another course has in effect signed in, and keeps that
     * account. If only the student id matches, it may be another person, and the two must not share a password.
     */
    private Optional<Account> existingAccount(Enrolment seat, String password) {
        Map<Long, Account> found = new HashMap<>();
        for (String login : logins(seat)) {
            passwords.findAlreadyUsing(login, password).forEach(account -> found.put(account.id(), account));
        }
        if (found.size() > 1 || !found.values().stream().allMatch(account -> isSamePerson(seat, account))) {
            throw new BadInputException("account.password.another");
        }
        return found.values().stream().findFirst();
    }

    private static boolean isSamePerson(Enrolment seat, Account account) {
        return Objects.equals(seat.accountId(), account.id())
                || (seat.email() != null && Names.normalise(seat.email()).equals(account.email()))
                || Names.normalise(seat.name()).equals(Names.normalise(account.name()));
    }

    private static List<String> logins(Enrolment seat) {
        return Stream.of(seat.email(), seat.rosterId()).filter(Objects::nonNull).toList();
    }
}

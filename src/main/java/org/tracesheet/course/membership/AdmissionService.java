package org.tracesheet.course.membership;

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

/** The two ways into a course: a seat's one-time link, and the course's join link. */
@Component
@Transactional
class AdmissionService {

    /** What someone who follows a join link says of themselves. */
    record JoinForm(
            @Nullable String name,
            @Nullable String rosterId,
            @Nullable String email) {}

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

    Enrolment seatBehind(String token) {
        return enrolments.lockByLink(Tokens.hash(token), clock.instant()).orElseThrow(HttpStatusException::deadLink);
    }

    void claim(String token, Viewer viewer) {
        seats.assign(seatBehind(token), viewer.id());
    }

    Account claimWithPassword(String token, String password, HttpServletRequest request) {
        return admit(seatBehind(token), password, request);
    }

    void join(Course course, JoinForm joinForm, Viewer viewer) {
        courses.getLockedById(course.id());
        Optional<Enrolment> held = enrolments.findByCourseIdAndAccountId(course.id(), viewer.id());
        if (held.isEmpty()) {
            seats.assign(newSeat(course, joinForm), viewer.id());
        } else if (held.get().isDropped()) {
            throw new BadInputException("course.join.dropped");
        }
    }

    Account joinWithPassword(Course course, JoinForm joinForm, String password, HttpServletRequest request) {
        courses.getLockedById(course.id());
        return admit(newSeat(course, joinForm), password, request);
    }

    private Enrolment newSeat(Course course, JoinForm joinForm) {
        Enrolment seat = new Enrolment(
                course.id(),
                Role.STUDENT,
                joinForm.rosterId(),
                Names.name(joinForm.name()),
                Names.validEmail(joinForm.email()));
        for (String login : logins(seat)) {
            if (enrolments.existsByLogin(course.id(), Names.normalise(login))) {
                throw new BadInputException("course.join.listed", login);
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
        seats.assign(seat, account.id());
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
            throw new BadInputException("account.password.another");
        }
        return opened.values().stream().findFirst();
    }

    private static boolean isSamePerson(Enrolment seat, Account account) {
        String email = seat.email();
        return Objects.equals(seat.accountId(), account.id())
                || (email != null && Names.normalise(email).equals(account.email()))
                || Names.normalise(seat.name()).equals(Names.normalise(account.name()));
    }

    private static List<String> logins(Enrolment seat) {
        return Stream.of(seat.email(), seat.rosterId()).filter(Objects::nonNull).toList();
    }
}

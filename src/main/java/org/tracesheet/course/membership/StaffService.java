package org.tracesheet.course.membership;

import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Names;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.web.PublicUrl;

/** Invites and removes a course's assistants and instructors. */
@Service
@Transactional
public class StaffService {

    public record StaffInvitation(
            @Nullable String name, @Nullable String email, boolean instructor) {}

    public record StaffLink(String name, String link) implements Serializable {}

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final AccountRepository accounts;
    private final PublicUrl publicUrl;
    private final Clock clock;

    StaffService(
            CourseRepository courses,
            EnrolmentRepository enrolments,
            AccountRepository accounts,
            PublicUrl publicUrl,
            Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    public List<Enrolment> findAll(long courseId) {
        return enrolments.findStaff(courseId);
    }

    public StaffLink invite(Member by, StaffInvitation invitation) {
        String email = Names.validEmail(invitation.email());
        courses.getLockedById(by.courseId());
        if (enrolments.existsByLogin(by.courseId(), Names.normalise(email))) {
            throw new BadInputException("course.staff.listed", email);
        }
        Role role = invitation.instructor() ? Role.INSTRUCTOR : Role.ASSISTANT;
        return issue(enrolments.save(new Enrolment(by.courseId(), role, null, Names.name(invitation.name()), email)));
    }

    public StaffLink reissueLink(Member by, long seatId) {
        return issue(getSeat(by, seatId));
    }

    /** Vacates the seat instead of deleting it, since work and marks refer to it. */
    public Enrolment remove(Member by, long seatId) {
        Course course = courses.getLockedById(by.courseId());
        // The caller's seat is read again under the lock, so that two instructors cannot remove each other.
        if (getSeat(by, by.enrolmentId()).id() == seatId) {
            throw new BadInputException("course.staff.self");
        }
        Enrolment seat = getSeat(by, seatId);
        Optional<Account> account = Optional.ofNullable(seat.accountId()).flatMap(accounts::findById);
        if (course.isAdministered() && account.filter(Account::isAdmin).isPresent()) {
            throw new BadInputException("course.staff.admin", seat.name());
        }
        seat.vacate();
        return seat;
    }

    private Enrolment getSeat(Member by, long seatId) {
        return enrolments
                .findByCourseIdAndId(by.courseId(), seatId)
                .filter(seat -> seat.role() != Role.STUDENT && !seat.isDropped())
                .orElseThrow(HttpStatusException::notFound);
    }

    private StaffLink issue(Enrolment seat) {
        return new StaffLink(seat.name(), publicUrl.of(seat.issueLink(clock.instant())));
    }
}

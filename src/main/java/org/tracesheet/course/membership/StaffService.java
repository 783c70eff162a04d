package org.tracesheet.course.membership;

import java.io.Serializable;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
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

/** Adds and removes a course's assistants and instructors. */
@Component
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

    public StaffLink invite(Member by, StaffInvitation staffInvitation) {
        String email = Names.validEmail(staffInvitation.email());
        courses.getLockedById(by.courseId());
        if (enrolments.existsByLogin(by.courseId(), Names.normalise(email))) {
            throw new BadInputException("course.staff.listed", email);
        }
        Role role = staffInvitation.instructor() ? Role.INSTRUCTOR : Role.ASSISTANT;
        return issue(
                enrolments.save(new Enrolment(by.courseId(), role, null, Names.name(staffInvitation.name()), email)));
    }

    public StaffLink reissue(Member by, long id) {
        return issue(find(by, id));
    }

    /** The seat is kept for what was done from it, but freed of its account and email, so they can be invited anew. */
    public Enrolment remove(Member by, long id) {
        Course course = courses.getLockedById(by.courseId());
        if (find(by, by.enrolmentId()).id() == id) { // found again under the lock, so two cannot remove each other
            throw new BadInputException("course.staff.self");
        }
        Enrolment seat = find(by, id);
        if (course.isAdministered()
                && Optional.ofNullable(seat.accountId())
                        .flatMap(accounts::findById)
                        .filter(Account::isAdmin)
                        .isPresent()) {
            throw new BadInputException("course.staff.admin", seat.name());
        }
        seat.vacate();
        return seat;
    }

    private Enrolment find(Member by, long id) {
        return enrolments
                .findByCourseIdAndId(by.courseId(), id)
                .filter(seat -> seat.role() != Role.STUDENT && !seat.isDropped())
                .orElseThrow(HttpStatusException::notFound);
    }

    private StaffLink issue(Enrolment seat) {
        return new StaffLink(seat.name(), publicUrl.of(seat.issueLink(clock.instant())));
    }
}

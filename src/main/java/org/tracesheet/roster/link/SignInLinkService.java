package org.tracesheet.roster.link;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.roster.RosterService;
import org.tracesheet.web.PublicUrl;

/** Makes students’ one-time links. Only a hash of each is kept, so a link can be replaced but never shown again. */
@Component
public class SignInLinkService {

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final RosterService students;
    private final PublicUrl publicUrl;
    private final Clock clock;

    SignInLinkService(
            CourseRepository courses,
            EnrolmentRepository enrolments,
            RosterService students,
            PublicUrl publicUrl,
            Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.students = students;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    List<Enrolment> seatsOf(long courseId, Recipients recipients) {
        return students.of(courseId).stream()
                .filter(seat -> includes(recipients, seat))
                .toList();
    }

    public boolean includes(Recipients recipients, Enrolment seat) {
        return !seat.isDropped()
                && !seat.isClaimed()
                && (recipients == Recipients.WAITING || !seat.hasLink(clock.instant()));
    }

    @Transactional
    List<IssuedLink> issue(long courseId, Recipients recipients) {
        courses.getLockedById(courseId);
        return seatsOf(courseId, recipients).stream().map(this::issue).toList();
    }

    /** For a student who has signed in before, this is the password reset. It moves their seat in this course alone. */
    @Transactional
    public IssuedLink reissue(long courseId, long seatId) {
        courses.getLockedById(courseId);
        return issue(students.get(courseId, seatId));
    }

    /** For a link that never reached its student, who then counts as having none. */
    @Transactional
    void withdraw(long courseId, long seatId) {
        courses.getLockedById(courseId);
        enrolments.findByCourseIdAndId(courseId, seatId).ifPresent(Enrolment::voidLink);
    }

    /** The caller’s transaction stores the seat. */
    public IssuedLink issue(Enrolment seat) {
        return IssuedLink.of(seat, publicUrl.of(seat.issueLink(clock.instant())));
    }
}

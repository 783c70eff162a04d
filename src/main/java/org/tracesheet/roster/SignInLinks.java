package org.tracesheet.roster;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Site;
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Enrolments;

/** Makes students’ one-time links. Only a hash of each is kept, so a link can be replaced but never shown again. */
@Component
class SignInLinks {

    private final Courses courses;
    private final Enrolments enrolments;
    private final Students students;
    private final Site site;
    private final Clock clock;

    SignInLinks(Courses courses, Enrolments enrolments, Students students, Site site, Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.students = students;
        this.site = site;
        this.clock = clock;
    }

    List<Enrolment> seatsOf(long courseId, Recipients recipients) {
        return students.of(courseId).stream()
                .filter(seat -> includes(recipients, seat))
                .toList();
    }

    boolean includes(Recipients recipients, Enrolment seat) {
        return !seat.isDropped()
                && !seat.isClaimed()
                && (recipients == Recipients.WAITING || !seat.hasLink(clock.instant()));
    }

    @Transactional
    List<Slip> issue(long courseId, Recipients recipients) {
        courses.getLockedById(courseId);
        return seatsOf(courseId, recipients).stream().map(this::issue).toList();
    }

    /** For a student who has signed in before, this is the password reset. It moves their seat in this course alone. */
    @Transactional
    Slip reissue(long courseId, long seatId) {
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
    Slip issue(Enrolment seat) {
        return Slip.of(seat, site.address(seat.issueLink(clock.instant())));
    }
}

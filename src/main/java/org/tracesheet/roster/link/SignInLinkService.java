package org.tracesheet.roster.link;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.PublicUrl;

/** Issues students’ one-time sign-in links. Only a hash is stored, so a link can be replaced but not shown again. */
@Service
public class SignInLinkService {

    /** Who gets a link when many are issued at once. Nobody who has signed in does: that is a password reset. */
    public enum Recipients {
        /** Those with no link that still works. */
        NEW,
        /** All who have not signed in yet, whose earlier links then stop working. */
        WAITING;

        public static Recipients named(String name) {
            return switch (name) {
                case "new" -> NEW;
                case "waiting" -> WAITING;
                default -> throw new BadInputException("roster.links.unknown", name);
            };
        }
    }

    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final PublicUrl publicUrl;
    private final Clock clock;

    SignInLinkService(CourseRepository courses, EnrolmentRepository enrolments, PublicUrl publicUrl, Clock clock) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    List<Enrolment> seatsOf(long courseId, Recipients recipients) {
        return enrolments.findStudents(courseId).stream()
                .filter(seat -> includes(recipients, seat))
                .toList();
    }

    @Transactional
    List<IssuedLink> issueAll(long courseId, Recipients recipients) {
        courses.getLockedById(courseId);
        return seatsOf(courseId, recipients).stream().map(this::issue).toList();
    }

    /** The link is null unless the student is one of the recipients. The caller’s transaction stores the seat. */
    public IssuedLink issueIfAmong(Recipients recipients, Enrolment seat) {
        return includes(recipients, seat) ? issue(seat) : IssuedLink.of(seat, null);
    }

    /** For a student who has signed in before, this is the password reset. It moves their seat in this course alone. */
    @Transactional
    public IssuedLink reissue(long courseId, long seatId) {
        courses.getLockedById(courseId);
        return issue(enrolments.getStudent(courseId, seatId));
    }

    /** Voids a link that never reached its student, who then counts as having none. */
    @Transactional
    void withdraw(long courseId, long seatId) {
        courses.getLockedById(courseId);
        enrolments.findByCourseIdAndId(courseId, seatId).ifPresent(Enrolment::voidLink);
    }

    private boolean includes(Recipients recipients, Enrolment seat) {
        boolean wanted = recipients == Recipients.WAITING || !seat.hasLink(clock.instant());
        return wanted && !seat.isDropped() && !seat.isClaimed();
    }

    private IssuedLink issue(Enrolment seat) {
        return IssuedLink.of(seat, publicUrl.of(seat.issueLink(clock.instant())));
    }
}

package org.tracesheet.lti.membership;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.LmsUser;

/** Finds, creates and drops the seats of LMS users. Callers hold the course's lock for any change. */
@Service
public class LmsSeatService {
    private final LmsUserRepository users;
    private final EnrolmentRepository enrolments;

    LmsSeatService(LmsUserRepository users, EnrolmentRepository enrolments) {
        this.users = users;
        this.enrolments = enrolments;
    }

    /** The seat of an account that the user may sign in to, or else the seat that is recorded as theirs. */
    public Optional<Enrolment> findKnown(CourseLink link, LmsUser user) {
        return findKnown(link, user, account -> enrolments.findByCourseIdAndAccountId(link.courseId(), account));
    }

    /** A sync looks accounts up in memory, since each JPA query would check the whole loaded class for changes. */
    Optional<Enrolment> findKnown(CourseLink link, LmsUser user, LongFunction<Optional<Enrolment>> seatOfAccount) {
        return users.findAccountIds(link.platformId(), user).stream()
                .flatMap(account -> seatOfAccount.apply(account).stream())
                .min(Comparator.comparing(Enrolment::isDropped).thenComparing(Enrolment::id))
                .or(() -> users.findSeatId(link, user).flatMap(enrolments::findById));
    }

    public LmsSeatMatcher matcher(CourseLink link) {
        var seats = enrolments.findByCourseIdOrderByName(link.courseId());
        return new LmsSeatMatcher(seats, users.findPlatformSeatIds(link));
    }

    /** Creates a seat. An id or email that another seat has is left out, and the instructor is told. */
    public Enrolment create(CourseLink link, LmsUser user, Role role, LmsSeatMatcher matcher) {
        String id = matcher.isInUse(user.studentId()) ? "" : user.studentId();
        String email = matcher.isInUse(user.email()) ? "" : user.email();
        Enrolment seat = enrolments.saveAndFlush(new Enrolment(link.courseId(), role, id, user.label(), email));
        matcher.markTaken(seat);
        users.saveSeat(link, user, seat.id(), !id.equals(user.studentId()) || !email.equals(user.email()));
        return seat;
    }

    /** Records that the seat is the user's and that they are in the LMS course. That undoes a drop made by a sync. */
    public void markPresent(CourseLink link, LmsUser user, Enrolment seat) {
        if (users.setGone(seat.id(), false)) {
            seat.restore();
        }
        users.saveSeat(link, user, seat.id(), false);
    }

    /** Drops the students who came from an LMS and are not among {@code present}. Returns how many. */
    int dropAbsent(long courseId, Set<Long> present) {
        List<Enrolment> absent = activeSeats(courseId, users.findSeatIds(courseId))
                .filter(seat -> seat.role() == Role.STUDENT && !present.contains(seat.id()))
                .toList();
        for (Enrolment seat : absent) {
            seat.drop();
            users.setGone(seat.id(), true);
        }
        return absent.size();
    }

    /** The names of those who may be on the class list twice. */
    List<String> possibleDuplicates(long courseId) {
        return activeSeats(courseId, users.findDoubtfulSeatIds(courseId))
                .filter(seat -> seat.rosterId() == null || seat.email() == null)
                .map(Enrolment::name)
                .distinct()
                .toList();
    }

    private Stream<Enrolment> activeSeats(long courseId, Set<Long> ids) {
        return enrolments.findByCourseIdOrderByName(courseId).stream()
                .filter(seat -> !seat.isDropped() && ids.contains(seat.id()));
    }
}

package org.tracesheet.sso;

import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Names;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.SeatService;
import org.tracesheet.security.Tokens;

/**
 * Gives an account the unclaimed seats that staff set aside for its verified email. That is all that an email can
 * claim: it is as good a proof as a link sent to that address.
 */
@Service
class SeatClaimService {

    private static final String WELCOME = "/welcome/";

    private final EnrolmentRepository enrolments;
    private final CourseRepository courses;
    private final SeatService seats;
    private final Clock clock;

    SeatClaimService(EnrolmentRepository enrolments, CourseRepository courses, SeatService seats, Clock clock) {
        this.enrolments = enrolments;
        this.courses = courses;
        this.seats = seats;
        this.clock = clock;
    }

    /** Returns where to go on to: {@code next}, unless that is the link of a seat that has just been claimed. */
    @Transactional
    String claim(SsoIdentity identity, long accountId, String next) {
        String email = identity.email();
        if (email == null || !identity.verified()) {
            return next;
        }
        Optional<Enrolment> invited = next.startsWith(WELCOME)
                ? enrolments.lockByLink(Tokens.hash(next.substring(WELCOME.length())), clock.instant())
                : Optional.empty();
        enrolments.findLockedByEmailKeyAndDroppedFalseOrderById(Names.normalise(email)).stream()
                .filter(seat -> identity.owns(seat.email()))
                .collect(groupingBy(Enrolment::courseId))
                .values()
                .stream()
                .filter(listed -> listed.size() == 1) // a shared address identifies neither seat
                .map(listed -> listed.get(0))
                .filter(seat -> isClaimable(seat, accountId))
                .forEach(seat -> seats.assign(seat, accountId));
        return invited.filter(seat -> !seat.hasLink(clock.instant()))
                .flatMap(seat -> courses.findById(seat.courseId()))
                .map(course -> "/courses/" + course.slug())
                .orElse(next);
    }

    private boolean isClaimable(Enrolment seat, long accountId) {
        return !seat.isClaimed()
                && (seat.role() == Role.STUDENT || seat.hasLink(clock.instant())) // an invitation to staff expires
                && enrolments
                        .findByCourseIdAndAccountId(seat.courseId(), accountId)
                        .isEmpty();
    }
}

package org.tracesheet.lti;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.Accounts;
import org.tracesheet.account.Refusal;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.Seats;
import org.tracesheet.course.Worksheets;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Decides whom a launch lets in. It never changes a role, and never opens an account on the LMS's word alone. */
@Component
@Transactional
class Arrivals {
    /**
     * Where a launch leads.
     *
     * @param account the holder of the seat; null until they have proved, by signing in, that they are this LMS user
     */
    record Arrival(@Nullable Account account, String path) {}

    private final Courses courses;
    private final Worksheets worksheets;
    private final Accounts accounts;
    private final Seats seats;
    private final Ties ties;
    private final Seating seating;
    private final Identities identities;
    private final Outbox outbox;

    Arrivals(
            Courses courses,
            Worksheets worksheets,
            Accounts accounts,
            Seats seats,
            Ties ties,
            Seating seating,
            Identities identities,
            Outbox outbox) {
        this.courses = courses;
        this.worksheets = worksheets;
        this.accounts = accounts;
        this.seats = seats;
        this.ties = ties;
        this.seating = seating;
        this.identities = identities;
        this.outbox = outbox;
    }

    /** Ties the launch's course to the instructor's. They have shown that they teach both. */
    Arrival tie(Launch launch, Member instructor) {
        if (!launch.user().isInstructor() || !instructor.isInstructor()) {
            throw Launch.refused(Text.of("lti.connect.both"));
        }
        courses.getLockedById(instructor.courseId());
        Tie tie = ties.add(launch, instructor.courseId());
        identities.add(tie.platformId(), launch.user(), instructor.viewer().id());
        return admit(launch, tie);
    }

    /** Lets the LMS user open the viewer's account from now on, if it holds the seat that seems to be theirs. */
    Arrival confirm(Launch launch, Tie tie, Viewer viewer) {
        courses.getLockedById(tie.courseId());
        if (!Objects.equals(seatOf(tie, launch.user()).accountId(), viewer.id())) {
            throw new BadInput("lti.confirm.other");
        }
        identities.add(tie.platformId(), launch.user(), viewer.id());
        return admit(launch, tie);
    }

    Arrival admit(Launch launch, Tie tie) {
        String course = "/courses/" + courses.getLockedById(tie.courseId()).slug();
        LmsUser user = launch.user();
        Enrolment seat = seatOf(tie, user);
        if (seat.role() != Role.STUDENT && !user.isStaff()) {
            throw Launch.refused(Text.of("lti.enter.not-staff"));
        }
        ties.refresh(tie, launch);
        String path = course
                + follow(launch, tie).map(live -> "/worksheets/" + live.slug()).orElse("");
        List<Long> theirs = identities.accountsOf(tie.platformId(), user);
        Long holder = seat.accountId();
        if (holder != null && !theirs.contains(holder)) {
            return new Arrival(null, path);
        }
        seating.note(tie, user, seat);
        if (seat.isDropped()) {
            throw Launch.refused(Text.of("lti.enter.dropped"));
        }
        if (holder == null) {
            holder = theirs.isEmpty() ? newAccount(tie, user) : theirs.get(0);
            seats.give(seat, holder);
        }
        outbox.welcome(tie, seat.id());
        return new Arrival(accounts.findById(holder).orElseThrow(), path);
    }

    private Enrolment seatOf(Tie tie, LmsUser user) {
        Role role = user.seatRole().orElseThrow(() -> Launch.refused(Text.of("lti.enter.no-role")));
        Optional<Enrolment> known = seating.known(tie, user);
        // Staff who were removed may have been invited again, to another seat.
        if (known.isPresent()
                && (known.get().role() == Role.STUDENT || known.get().isClaimed())) {
            return known.get();
        }
        Candidates candidates = seating.candidates(tie);
        Optional<Enrolment> match = candidates.match(user);
        if (match.filter(seat -> seat.role() != Role.STUDENT && !seat.isClaimed())
                .isPresent()) {
            throw Launch.refused(Text.of("lti.enter.invited"));
        }
        return match.or(() -> known).orElseGet(() -> seating.add(tie, user, role, candidates));
    }

    /** The link's worksheet. A launch is also where we learn which column is that link's. */
    private Optional<LiveWorksheet> follow(Launch launch, Tie tie) {
        if (launch.isDeepLinking() || launch.worksheet().isEmpty()) {
            return Optional.empty();
        }
        LiveWorksheet live = worksheets
                .find(tie.courseId(), launch.worksheet())
                .orElseThrow(
                        () -> new Refusal(HttpStatus.NOT_FOUND, Text.of("lti.enter.no-worksheet", launch.worksheet())));
        if (!launch.columnUrl().isEmpty()) {
            ties.fillColumn(tie, launch.platform().address(launch.columnUrl()), live.id());
        }
        return Optional.of(live);
    }

    private long newAccount(Tie tie, LmsUser user) {
        long id = accounts.saveAndFlush(new Account(user.label(), user.email())).id();
        identities.add(tie.platformId(), user, id);
        return id;
    }
}

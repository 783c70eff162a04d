package org.tracesheet.lti.launch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Member;
import org.tracesheet.course.Role;
import org.tracesheet.course.SeatService;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsUser;
import org.tracesheet.lti.membership.LmsIdentityRepository;
import org.tracesheet.lti.membership.LmsSeatMatcher;
import org.tracesheet.lti.membership.LmsSeatService;
import org.tracesheet.lti.score.ScoreOutboxRepository;
import org.tracesheet.web.HttpStatusException;

/** Decides whom a launch lets in. It never changes a role, and never opens an account on the LMS's word alone. */
@Component
@Transactional
class LaunchService {
    /**
     * Where a launch leads.
     *
     * @param account the holder of the seat; null until they have proved, by signing in, that they are this LMS user
     */
    record LaunchResult(@Nullable Account account, String path) {}

    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final AccountRepository accounts;
    private final SeatService seats;
    private final CourseLinkRepository courseLinks;
    private final LmsSeatService lmsSeats;
    private final LmsIdentityRepository identities;
    private final ScoreOutboxRepository outbox;

    LaunchService(
            CourseRepository courses,
            WorksheetService worksheets,
            AccountRepository accounts,
            SeatService seats,
            CourseLinkRepository courseLinks,
            LmsSeatService lmsSeats,
            LmsIdentityRepository identities,
            ScoreOutboxRepository outbox) {
        this.courses = courses;
        this.worksheets = worksheets;
        this.accounts = accounts;
        this.seats = seats;
        this.courseLinks = courseLinks;
        this.lmsSeats = lmsSeats;
        this.identities = identities;
        this.outbox = outbox;
    }

    /** Ties the launch's course to the instructor's. They have shown that they teach both. */
    LaunchResult tie(Launch launch, Member instructor) {
        if (!launch.user().isInstructor() || !instructor.isInstructor()) {
            throw Launch.refused(Text.of("lti.connect.both"));
        }
        courses.getLockedById(instructor.courseId());
        CourseLink link = courseLinks.add(launch, instructor.courseId());
        identities.add(link.platformId(), launch.user(), instructor.viewer().id());
        return admit(launch, link);
    }

    /** Lets the LMS user open the viewer's account from now on, if it holds the seat that seems to be theirs. */
    LaunchResult confirm(Launch launch, CourseLink link, Viewer viewer) {
        courses.getLockedById(link.courseId());
        if (!Objects.equals(seatOf(link, launch.user()).accountId(), viewer.id())) {
            throw new BadInputException("lti.confirm.other");
        }
        identities.add(link.platformId(), launch.user(), viewer.id());
        return admit(launch, link);
    }

    LaunchResult admit(Launch launch, CourseLink link) {
        String course = "/courses/" + courses.getLockedById(link.courseId()).slug();
        LmsUser user = launch.user();
        Enrolment seat = seatOf(link, user);
        if (seat.role() != Role.STUDENT && !user.isStaff()) {
            throw Launch.refused(Text.of("lti.enter.not-staff"));
        }
        courseLinks.refresh(link, launch);
        String path = course
                + follow(launch, link).map(live -> "/worksheets/" + live.slug()).orElse("");
        List<Long> theirs = identities.accountsOf(link.platformId(), user);
        Long holder = seat.accountId();
        if (holder != null && !theirs.contains(holder)) {
            return new LaunchResult(null, path);
        }
        lmsSeats.note(link, user, seat);
        if (seat.isDropped()) {
            throw Launch.refused(Text.of("lti.enter.dropped"));
        }
        if (holder == null) {
            holder = theirs.isEmpty() ? newAccount(link, user) : theirs.get(0);
            seats.assign(seat, holder);
        }
        outbox.welcome(link, seat.id());
        return new LaunchResult(accounts.findById(holder).orElseThrow(), path);
    }

    private Enrolment seatOf(CourseLink link, LmsUser user) {
        Role role = user.seatRole().orElseThrow(() -> Launch.refused(Text.of("lti.enter.no-role")));
        Optional<Enrolment> known = lmsSeats.known(link, user);
        // Staff who were removed may have been invited again, to another seat.
        if (known.isPresent()
                && (known.get().role() == Role.STUDENT || known.get().isClaimed())) {
            return known.get();
        }
        LmsSeatMatcher matcher = lmsSeats.candidates(link);
        Optional<Enrolment> match = matcher.match(user);
        if (match.filter(seat -> seat.role() != Role.STUDENT && !seat.isClaimed())
                .isPresent()) {
            throw Launch.refused(Text.of("lti.enter.invited"));
        }
        return match.or(() -> known).orElseGet(() -> lmsSeats.add(link, user, role, matcher));
    }

    /** The link's worksheet. A launch is also where we learn which column is that link's. */
    private Optional<LiveWorksheet> follow(Launch launch, CourseLink link) {
        if (launch.isDeepLinking() || launch.worksheet().isEmpty()) {
            return Optional.empty();
        }
        LiveWorksheet live = worksheets
                .find(link.courseId(), launch.worksheet())
                .orElseThrow(() -> new HttpStatusException(
                        HttpStatus.NOT_FOUND, Text.of("lti.enter.no-worksheet", launch.worksheet())));
        if (!launch.columnUrl().isEmpty()) {
            courseLinks.fillColumn(link, launch.platform().address(launch.columnUrl()), live.id());
        }
        return Optional.of(live);
    }

    private long newAccount(CourseLink link, LmsUser user) {
        long id = accounts.saveAndFlush(new Account(user.label(), user.email())).id();
        identities.add(link.platformId(), user, id);
        return id;
    }
}

package org.tracesheet.lti.launch;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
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
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsUser;
import org.tracesheet.lti.membership.LmsSeatService;
import org.tracesheet.lti.membership.LmsUserRepository;
import org.tracesheet.lti.score.LineItemService;
import org.tracesheet.lti.score.ScoreOutboxRepository;
import org.tracesheet.web.HttpStatusException;

/**
 * Decides which seat and account a launch signs in to. It never changes a role, and never opens an existing account
 * unless its holder has agreed to that.
 */
@Service
@Transactional
class LaunchService {
    /** @param account the seat's holder; null until they have proved, by signing in, that they are this LMS user */
    record LaunchResult(@Nullable Account account, String path) {}

    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final AccountRepository accounts;
    private final SeatService seats;
    private final CourseLinkRepository links;
    private final LmsSeatService lmsSeats;
    private final LmsUserRepository users;
    private final LineItemService lineItems;
    private final ScoreOutboxRepository outbox;

    LaunchService(
            CourseRepository courses,
            WorksheetService worksheets,
            AccountRepository accounts,
            SeatService seats,
            CourseLinkRepository links,
            LmsSeatService lmsSeats,
            LmsUserRepository users,
            LineItemService lineItems,
            ScoreOutboxRepository outbox) {
        this.courses = courses;
        this.worksheets = worksheets;
        this.accounts = accounts;
        this.seats = seats;
        this.links = links;
        this.lmsSeats = lmsSeats;
        this.users = users;
        this.lineItems = lineItems;
        this.outbox = outbox;
    }

    /** Links the launch's LMS course to the member's course, if they are an instructor of both. */
    LaunchResult linkCourse(Launch launch, Member member) {
        if (!launch.user().isInstructor() || !member.isInstructor()) {
            throw Launch.refused("lti.connect.both");
        }
        courses.getLockedById(member.courseId());
        CourseLink link = links.add(launch, member.courseId());
        users.addAccount(link.platformId(), launch.user(), member.viewer().id());
        return admit(launch, link);
    }

    /** Lets the LMS user sign in to the viewer's account from now on, if it holds the seat that matches them. */
    LaunchResult linkAccount(Launch launch, Viewer viewer) {
        CourseLink link = links.get(launch);
        courses.getLockedById(link.courseId());
        if (!Objects.equals(findOrCreateSeat(link, launch.user()).accountId(), viewer.id())) {
            throw new BadInputException("lti.confirm.other");
        }
        users.addAccount(link.platformId(), launch.user(), viewer.id());
        return admit(launch, link);
    }

    LaunchResult admit(Launch launch, CourseLink link) {
        String coursePath = "/courses/" + courses.getLockedById(link.courseId()).slug();
        LmsUser user = launch.user();
        Enrolment seat = findOrCreateSeat(link, user);
        if (seat.role() != Role.STUDENT && !user.isStaff()) {
            throw Launch.refused("lti.enter.not-staff");
        }
        links.refresh(link, launch);
        String path = coursePath + resolveWorksheet(launch, link);
        List<Long> theirs = users.findAccountIds(link.platformId(), user);
        Long holder = seat.accountId();
        if (holder != null && !theirs.contains(holder)) {
            return new LaunchResult(null, path);
        }
        lmsSeats.markPresent(link, user, seat);
        if (seat.isDropped()) {
            throw Launch.refused("lti.enter.dropped");
        }
        if (holder == null) {
            holder = theirs.isEmpty() ? createAccount(link, user) : theirs.get(0);
            seats.assign(seat, holder);
        }
        outbox.onLaunch(link, seat);
        return new LaunchResult(accounts.findById(holder).orElseThrow(), path);
    }

    private Enrolment findOrCreateSeat(CourseLink link, LmsUser user) {
        Role role = user.seatRole().orElseThrow(() -> Launch.refused("lti.enter.no-role"));
        Optional<Enrolment> known = lmsSeats.findKnown(link, user);
        // Staff who were removed may have been invited again, to another seat.
        if (known.isPresent() && !isVacantStaffSeat(known.get())) {
            return known.get();
        }
        var matcher = lmsSeats.matcher(link);
        Optional<Enrolment> match = matcher.match(user);
        if (match.isPresent() && isVacantStaffSeat(match.get())) {
            throw Launch.refused("lti.enter.invited");
        }
        return match.or(() -> known).orElseGet(() -> lmsSeats.create(link, user, role, matcher));
    }

    private static boolean isVacantStaffSeat(Enrolment seat) {
        return seat.role() != Role.STUDENT && !seat.isClaimed();
    }

    /** Returns the path of the launch's worksheet within the course, if it has one, and records its line item. */
    private String resolveWorksheet(Launch launch, CourseLink link) {
        String slug = launch.worksheetSlug();
        if (launch.isDeepLinking() || slug.isEmpty()) {
            return "";
        }
        LiveWorksheet live = worksheets
                .find(link.courseId(), slug)
                .orElseThrow(() -> new HttpStatusException(HttpStatus.NOT_FOUND, "lti.enter.no-worksheet", slug));
        if (!launch.lineItemUrl().isEmpty()) {
            URI lineItem = launch.platform().checkUrl(launch.lineItemUrl());
            lineItems.assign(link, lineItem.toString(), live.id());
        }
        return "/worksheets/" + live.slug();
    }

    private long createAccount(CourseLink link, LmsUser user) {
        long id = accounts.saveAndFlush(new Account(user.label(), user.email())).id();
        users.addAccount(link.platformId(), user, id);
        return id;
    }
}

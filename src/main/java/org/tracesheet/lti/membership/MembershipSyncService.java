package org.tracesheet.lti.membership;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUser;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.launch.DeepLinkResponses;
import org.tracesheet.lti.platform.LtiServiceClient;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.score.ScoreOutboxRepository;
import tools.jackson.databind.JsonNode;

/** Brings in the students, and the gradebook columns, of the LMS courses that are tied to a course. */
@Component
class MembershipSyncService {
    /** @param unsure students left as they were, since their seat may be one whose holder typed its id and email */
    record SyncResult(int listed, int added, int dropped, List<String> unsure) {}

    private static final String MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
    private static final String COLUMNS = "application/vnd.ims.lis.v2.lineitemcontainer+json";

    private final CourseRepository courses;
    private final WorksheetService worksheets;
    private final PlatformRepository platforms;
    private final CourseLinkRepository courseLinks;
    private final LmsSeatService lmsSeats;
    private final ScoreOutboxRepository outbox;
    private final LtiServiceClient services;
    private final TransactionTemplate transaction;

    MembershipSyncService(
            CourseRepository courses,
            WorksheetService worksheets,
            PlatformRepository platforms,
            CourseLinkRepository courseLinks,
            LmsSeatService lmsSeats,
            ScoreOutboxRepository outbox,
            LtiServiceClient services,
            TransactionTemplate transaction) {
        this.courses = courses;
        this.worksheets = worksheets;
        this.platforms = platforms;
        this.courseLinks = courseLinks;
        this.lmsSeats = lmsSeats;
        this.outbox = outbox;
        this.services = services;
        this.transaction = transaction;
    }

    /** All the lists are read before any is applied, so a student who has changed sections is not dropped. */
    SyncResult students(long courseId, boolean dropAbsent) {
        Map<CourseLink, List<LmsUser>> lists = new LinkedHashMap<>();
        courseLinks.of(courseId).forEach(link -> lists.put(link, studentsOf(link)));
        if (lists.values().stream().allMatch(List::isEmpty)) {
            throw new BadInputException("lti.sync.empty");
        }
        return Objects.requireNonNull(transaction.execute(status -> apply(courseId, lists, dropAbsent)));
    }

    /** Finds the columns of links that nobody has opened yet, by the tag that they were made with. */
    void columns(long courseId) {
        for (CourseLink link : courseLinks.of(courseId)) {
            if (!link.columnsUrl().isEmpty()) {
                Platform platform = platforms.get(link.platformId());
                List<JsonNode> pages = services.pages(platform, LtiClaims.READ_COLUMNS, link.columnsUrl(), COLUMNS);
                transaction.executeWithoutResult(status -> {
                    courses.getLockedById(courseId);
                    pages.stream().flatMap(JsonNode::valueStream).forEach(column -> adopt(platform, link, column));
                });
            }
        }
    }

    private void adopt(Platform platform, CourseLink link, JsonNode column) {
        if (LmsJson.text(column.path("tag")).equals(DeepLinkResponses.TAG)) {
            URI address = platform.address(LmsJson.text(column.path("id")));
            worksheets
                    .find(link.courseId(), LmsJson.line(column.path("resourceId")))
                    .filter(live -> !courseLinks.hasColumn(
                            link, address)) // a launch knows better: the link may have been edited
                    .ifPresent(live -> courseLinks.fillColumn(link, address, live.id()));
        }
    }

    private List<LmsUser> studentsOf(CourseLink link) {
        if (link.membersUrl().isEmpty()) {
            throw new BadInputException("lti.sync.not-offered", link.title());
        }
        List<JsonNode> pages =
                services.pages(platforms.get(link.platformId()), LtiClaims.READ_MEMBERS, link.membersUrl(), MEMBERS);
        if (!pages.stream().allMatch(page -> page.path("members").isArray())) {
            throw new LmsException("lti.lms.unreadable", "");
        }
        return pages.stream()
                .flatMap(page -> page.path("members").valueStream())
                .filter(member -> Set.of("", "Active").contains(LmsJson.text(member.path("status"))))
                .map(member -> LmsUser.of(
                        member, member.path("user_id"), member.path("lis_person_sourcedid"), member.path("roles")))
                .filter(user -> user.isIdentified() && user.isStudent())
                .toList();
    }

    private SyncResult apply(long courseId, Map<CourseLink, List<LmsUser>> lists, boolean dropAbsent) {
        courses.getLockedById(courseId);
        Set<Long> present = new HashSet<>();
        List<String> unsure = new ArrayList<>();
        int added = 0;
        for (Map.Entry<CourseLink, List<LmsUser>> list : lists.entrySet()) {
            CourseLink link = list.getKey();
            LmsSeatMatcher matcher = lmsSeats.candidates(link);
            for (LmsUser user : list.getValue()) {
                Optional<Enrolment> known = lmsSeats.known(link, user);
                Enrolment seat = known.or(() -> matcher.match(user)).orElse(null);
                if (seat == null) {
                    seat = lmsSeats.add(link, user, Role.STUDENT, matcher);
                    added++;
                } else if (known.isEmpty() && seat.isSelfEnrolled()) {
                    unsure.add(user.label());
                } else {
                    lmsSeats.note(link, user, seat);
                    matcher.take(seat);
                }
                present.add(seat.id());
            }
            outbox.open(link);
        }
        return new SyncResult(present.size(), added, dropAbsent ? lmsSeats.dropAbsent(courseId, present) : 0, unsure);
    }
}

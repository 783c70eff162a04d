package org.tracesheet.lti.membership;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.CourseLinkRepository;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUser;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.LtiServiceClient;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.score.ScoreOutboxRepository;

/** Brings a course's class list in line with the members of its linked LMS courses. */
@Service
class MembershipSyncService {
    /** @param unsure students left unmatched, because the holder of the matching seat typed its id and email */
    record SyncResult(int listed, int added, int dropped, List<String> unsure) {}

    private static final String MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    private final CourseRepository courses;
    private final PlatformRepository platforms;
    private final CourseLinkRepository links;
    private final LmsSeatService seats;
    private final ScoreOutboxRepository outbox;
    private final LtiServiceClient services;
    private final TransactionTemplate transaction;

    MembershipSyncService(
            CourseRepository courses,
            PlatformRepository platforms,
            CourseLinkRepository links,
            LmsSeatService seats,
            ScoreOutboxRepository outbox,
            LtiServiceClient services,
            TransactionTemplate transaction) {
        this.courses = courses;
        this.platforms = platforms;
        this.links = links;
        this.seats = seats;
        this.outbox = outbox;
        this.services = services;
        this.transaction = transaction;
    }

    /** Reads every list before it applies any, so that a student who has changed sections is not dropped. */
    SyncResult sync(long courseId, boolean dropAbsent) {
        Map<CourseLink, List<LmsUser>> lists = new LinkedHashMap<>();
        links.findAll(courseId).forEach(link -> lists.put(link, fetchStudents(link)));
        if (lists.values().stream().allMatch(List::isEmpty)) {
            throw new BadInputException("lti.sync.empty");
        }
        return transaction.execute(status -> apply(courseId, lists, dropAbsent));
    }

    private List<LmsUser> fetchStudents(CourseLink link) {
        if (link.membersUrl().isEmpty()) {
            throw new BadInputException("lti.sync.not-offered", link.title());
        }
        Platform platform = platforms.get(link.platformId());
        var pages = services.getAllPages(platform, LtiClaims.MEMBERSHIP_SCOPE, link.membersUrl(), MEDIA_TYPE);
        if (!pages.stream().allMatch(page -> page.path("members").isArray())) {
            throw LmsException.unreadable();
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
            LmsSeatMatcher matcher = seats.matcher(link);
            for (LmsUser user : list.getValue()) {
                Optional<Enrolment> known = seats.findKnown(link, user, matcher::seatOfAccount);
                Enrolment seat = known.or(() -> matcher.match(user)).orElse(null);
                if (seat == null) {
                    seat = seats.create(link, user, Role.STUDENT, matcher);
                    added++;
                } else if (known.isEmpty() && seat.isSelfEnrolled()) {
                    unsure.add(user.label());
                } else {
                    seats.markPresent(link, user, seat);
                    matcher.markTaken(seat);
                }
                present.add(seat.id());
            }
            outbox.addMissingRows(link);
        }
        return new SyncResult(present.size(), added, dropAbsent ? seats.dropAbsent(courseId, present) : 0, unsure);
    }
}

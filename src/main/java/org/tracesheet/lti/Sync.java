package org.tracesheet.lti;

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
import org.tracesheet.course.Courses;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.course.Worksheets;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;

/** Brings in the students, and the gradebook columns, of the LMS courses that are tied to a course. */
@Component
class Sync {
    /** @param unsure students left as they were, since their seat may be one whose holder typed its id and email */
    record Outcome(int listed, int added, int dropped, List<String> unsure) {}

    private static final String MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
    private static final String COLUMNS = "application/vnd.ims.lis.v2.lineitemcontainer+json";

    private final Courses courses;
    private final Worksheets worksheets;
    private final Platforms platforms;
    private final Ties ties;
    private final Seating seating;
    private final Outbox outbox;
    private final Services services;
    private final TransactionTemplate transaction;

    Sync(
            Courses courses,
            Worksheets worksheets,
            Platforms platforms,
            Ties ties,
            Seating seating,
            Outbox outbox,
            Services services,
            TransactionTemplate transaction) {
        this.courses = courses;
        this.worksheets = worksheets;
        this.platforms = platforms;
        this.ties = ties;
        this.seating = seating;
        this.outbox = outbox;
        this.services = services;
        this.transaction = transaction;
    }

    /** All the lists are read before any is applied, so a student who has changed sections is not dropped. */
    Outcome students(long courseId, boolean dropAbsent) {
        Map<Tie, List<LmsUser>> lists = new LinkedHashMap<>();
        ties.of(courseId).forEach(tie -> lists.put(tie, studentsOf(tie)));
        if (lists.values().stream().allMatch(List::isEmpty)) {
            throw new BadInput("lti.sync.empty");
        }
        return Objects.requireNonNull(transaction.execute(status -> apply(courseId, lists, dropAbsent)));
    }

    /** Finds the columns of links that nobody has opened yet, by the tag that they were made with. */
    void columns(long courseId) {
        for (Tie tie : ties.of(courseId)) {
            if (!tie.columnsUrl().isEmpty()) {
                Platform platform = platforms.get(tie.platformId());
                List<JsonNode> pages = services.pages(platform, Spec.READ_COLUMNS, tie.columnsUrl(), COLUMNS);
                transaction.executeWithoutResult(status -> {
                    courses.getLockedById(courseId);
                    pages.stream().flatMap(JsonNode::valueStream).forEach(column -> adopt(platform, tie, column));
                });
            }
        }
    }

    private void adopt(Platform platform, Tie tie, JsonNode column) {
        if (Json.text(column.path("tag")).equals(DeepLinks.TAG)) {
            URI address = platform.address(Json.text(column.path("id")));
            worksheets
                    .find(tie.courseId(), Json.line(column.path("resourceId")))
                    .filter(live ->
                            !ties.hasColumn(tie, address)) // a launch knows better: the link may have been edited
                    .ifPresent(live -> ties.fillColumn(tie, address, live.id()));
        }
    }

    private List<LmsUser> studentsOf(Tie tie) {
        if (tie.membersUrl().isEmpty()) {
            throw new BadInput("lti.sync.not-offered", tie.title());
        }
        List<JsonNode> pages =
                services.pages(platforms.get(tie.platformId()), Spec.READ_MEMBERS, tie.membersUrl(), MEMBERS);
        if (!pages.stream().allMatch(page -> page.path("members").isArray())) {
            throw new LmsFailure("lti.lms.unreadable", "");
        }
        return pages.stream()
                .flatMap(page -> page.path("members").valueStream())
                .filter(member -> Set.of("", "Active").contains(Json.text(member.path("status"))))
                .map(member -> LmsUser.of(
                        member, member.path("user_id"), member.path("lis_person_sourcedid"), member.path("roles")))
                .filter(user -> user.isIdentified() && user.isStudent())
                .toList();
    }

    private Outcome apply(long courseId, Map<Tie, List<LmsUser>> lists, boolean dropAbsent) {
        courses.getLockedById(courseId);
        Set<Long> present = new HashSet<>();
        List<String> unsure = new ArrayList<>();
        int added = 0;
        for (Map.Entry<Tie, List<LmsUser>> list : lists.entrySet()) {
            Tie tie = list.getKey();
            Candidates candidates = seating.candidates(tie);
            for (LmsUser user : list.getValue()) {
                Optional<Enrolment> known = seating.known(tie, user);
                Enrolment seat = known.or(() -> candidates.match(user)).orElse(null);
                if (seat == null) {
                    seat = seating.add(tie, user, Role.STUDENT, candidates);
                    added++;
                } else if (known.isEmpty() && seat.isSelfEnrolled()) {
                    unsure.add(user.label());
                } else {
                    seating.note(tie, user, seat);
                    candidates.take(seat);
                }
                present.add(seat.id());
            }
            outbox.open(tie);
        }
        return new Outcome(present.size(), added, dropAbsent ? seating.dropAbsent(courseId, present) : 0, unsure);
    }
}

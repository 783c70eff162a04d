package org.tracesheet.gradebook.manual;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;

/** The queue of free text that waits to be marked. A marker claims one answer at a time, and the others skip it. */
@Service
class MarkingQueueService {

    /** A claim expires, in case its marker has walked away. */
    static final Duration CLAIM_LIFETIME = Duration.ofMinutes(10);

    /** @param waiting how many answers to the question wait */
    @JsonTypeName("Pile")
    record WaitingQuestion(String worksheet, String title, String question, int waiting) {}

    private final GradebookScope scope;
    private final SubmissionReportRepository submissions;
    private final ManualMarkingRepository claims;
    private final Clock clock;

    MarkingQueueService(
            GradebookScope scope, SubmissionReportRepository submissions, ManualMarkingRepository claims, Clock clock) {
        this.scope = scope;
        this.submissions = submissions;
        this.claims = claims;
        this.clock = clock;
    }

    List<WaitingQuestion> waitingQuestions(long courseId) {
        List<WaitingQuestion> questions = new ArrayList<>();
        List<Long> leftOut = scope.seatsLeftOut(courseId);
        for (LiveWorksheet live : scope.worksheets(courseId)) {
            Map<String, Integer> counts = submissions.countWaiting(live.id(), leftOut);
            counts.forEach((id, count) ->
                    questions.add(new WaitingQuestion(live.slug(), live.sheet().title(), id, count)));
        }
        return questions;
    }

    /** How many answers to the same question wait. */
    int countWaiting(long courseId, GradedSubmission sample) {
        return submissions
                .countWaiting(sample.worksheetId(), scope.seatsLeftOut(courseId))
                .getOrDefault(sample.questionId(), 0);
    }

    /** Releases the marker’s claim, and claims the next free submission after the id {@code after}, wrapping round. */
    Optional<Long> claimNext(Member marker, String worksheet, String question, long after) {
        LiveWorksheet live = scope.worksheet(marker.courseId(), worksheet);
        claims.deleteOwnAndExpiredClaims(marker.enrolmentId(), clock.instant());
        Set<Long> claimed = claims.findClaimedIds();
        for (long id : submissions.findWaitingIds(live.id(), question, after, scope.seatsLeftOut(marker.courseId()))) {
            if (!claimed.contains(id)
                    && claims.tryClaim(id, marker.enrolmentId(), clock.instant().plus(CLAIM_LIFETIME))) {
                return Optional.of(id);
            }
        }
        return Optional.empty();
    }
}

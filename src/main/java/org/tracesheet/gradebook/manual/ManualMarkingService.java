package org.tracesheet.gradebook.manual;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.GradeChangeService.GradeAction;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradeChangeService.GradeKey;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.SubmissionDetails;
import org.tracesheet.gradebook.manual.ManualMarkingRepository.StoredMark;
import org.tracesheet.web.HttpStatusException;

/**
 * Hands free text to markers and saves their marks. A marker claims one answer at a time, which the others skip, and
 * optimistic locking keeps anyone from replacing a mark that they have not seen.
 */
@Service
class ManualMarkingService {

    /** A claim expires, in case its marker has walked away. */
    static final Duration CLAIM_LIFETIME = Duration.ofMinutes(10);

    /** @param waiting how many answers to the question wait */
    @JsonTypeName("Pile")
    record WaitingQuestion(String worksheet, String title, String question, int waiting) {}

    /** @param marker their name; empty while the answer is unmarked, and once their account is gone */
    record SavedMark(RubricMark mark, String marker) {}

    /** Someone else has marked the answer since this marker opened it. */
    static final class MarkConflictException extends HttpStatusException {
        MarkConflictException(String marker) {
            super(HttpStatus.CONFLICT, "gradebook.marking.overtaken", marker);
        }
    }

    private final GradebookScope scope;
    private final SubmissionReportRepository submissions;
    private final ManualMarkingRepository marks;
    private final GradeChangeService changes;
    private final GradingService grading;
    private final AccountRepository accounts;

    ManualMarkingService(
            GradebookScope scope,
            SubmissionReportRepository submissions,
            ManualMarkingRepository marks,
            GradeChangeService changes,
            GradingService grading,
            AccountRepository accounts) {
        this.scope = scope;
        this.submissions = submissions;
        this.marks = marks;
        this.changes = changes;
        this.grading = grading;
        this.accounts = accounts;
    }

    List<WaitingQuestion> waitingQuestions(long courseId) {
        List<WaitingQuestion> found = new ArrayList<>();
        List<Long> leftOut = scope.seatsLeftOut(courseId);
        for (LiveWorksheet live : scope.worksheets(courseId)) {
            Map<String, Integer> counts = submissions.countWaiting(live.id(), leftOut);
            counts.forEach((id, count) ->
                    found.add(new WaitingQuestion(live.slug(), live.worksheet().title(), id, count)));
        }
        return found;
    }

    /** How many answers to the same question wait. */
    int countWaiting(long courseId, GradedSubmission sample) {
        Map<String, Integer> counts = submissions.countWaiting(sample.worksheetId(), scope.seatsLeftOut(courseId));
        return counts.getOrDefault(sample.questionId(), 0);
    }

    /** Releases the marker’s claim, and claims the next free submission after the id {@code after}, wrapping round. */
    Optional<Long> claimNext(Member marker, String worksheet, String question, long after) {
        LiveWorksheet live = scope.worksheet(marker.courseId(), worksheet);
        marks.deleteOwnAndExpiredClaims(marker.enrolmentId());
        Set<Long> claimed = marks.findClaimedIds();
        for (long id : submissions.findWaitingIds(live.id(), question, after, scope.seatsLeftOut(marker.courseId()))) {
            if (!claimed.contains(id) && marks.tryClaim(id, marker.enrolmentId(), CLAIM_LIFETIME)) {
                return Optional.of(id);
            }
        }
        return Optional.empty();
    }

    /** Any other submission is not found, since its score is changed by an override. */
    SubmissionDetails getFreeText(long courseId, long submissionId) {
        SubmissionDetails details = scope.submission(courseId, submissionId);
        if (details.rubric().isEmpty()) {
            throw HttpStatusException.notFound();
        }
        return details;
    }

    /** An unmarked answer has a blank mark of revision 0. */
    SavedMark savedMark(long submissionId) {
        StoredMark stored = marks.findMark(submissionId).orElse(null);
        if (stored == null) {
            return new SavedMark(new RubricMark(0, List.of(), null, ""), "");
        }
        // The comment is read after the revision, so that no form has an older comment than the mark that it replaces.
        String comment = submissions.getRemark(submissionId);
        Map<Long, String> names = accounts.findNames(Collections.singleton(stored.markerId()));
        RubricMark mark = new RubricMark(stored.revision(), stored.met(), stored.percent(), comment);
        return new SavedMark(mark, names.getOrDefault(stored.markerId(), ""));
    }

    GradeChange save(Member marker, SubmissionDetails details, RubricMark mark) {
        GradedSubmission submission = details.submission();
        MarkingResult marking = mark.toMarking(details.rubric());
        GradeKey key = new GradeKey(submission.enrolmentId(), submission.worksheetId(), submission.questionId());
        return changes.apply(marker, GradeAction.MARK, "", key, () -> {
            SavedMark saved = savedMark(submission.id());
            if (saved.mark().expectedRevision() == mark.expectedRevision()) {
                grading.mark(submission, marking);
                marks.saveMark(submission.id(), marker.viewer().id(), mark);
            } else if (!mark.repeats(saved.mark(), details.rubric())) {
                throw new MarkConflictException(saved.marker());
            }
        });
    }
}

package org.tracesheet.gradebook.manual;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.GradeChangeService.GradeAction;
import org.tracesheet.gradebook.GradeChangeService.GradeChange;
import org.tracesheet.gradebook.GradeChangeService.GradeKey;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.SubmissionDetails;
import org.tracesheet.gradebook.manual.ManualMarkingRepository.SavedMark;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Saves people’s marks for free text, with optimistic locking: nobody replaces a mark that they have not seen. */
@Service
class RubricMarkService {

    /** Someone else has marked the answer since this marker opened it. */
    static final class MarkConflictException extends HttpStatusException {
        MarkConflictException(String marker) {
            super(HttpStatus.CONFLICT, Text.of("gradebook.marking.overtaken", marker));
        }
    }

    private final GradebookScope scope;
    private final GradeChangeService changes;
    private final GradingService grading;
    private final ManualMarkingRepository marks;

    RubricMarkService(
            GradebookScope scope, GradeChangeService changes, GradingService grading, ManualMarkingRepository marks) {
        this.scope = scope;
        this.changes = changes;
        this.grading = grading;
        this.marks = marks;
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
        return marks.findMark(submissionId).orElseGet(() -> new SavedMark(new RubricMark(0, List.of(), null, ""), ""));
    }

    GradeChange save(Member marker, SubmissionDetails details, RubricMark mark) {
        GradedSubmission submission = details.submission();
        MarkingResult marking = mark.toMarking(details.rubric());
        GradeKey key = new GradeKey(submission.enrolmentId(), submission.worksheetId(), submission.questionId());
        return changes.apply(marker, GradeAction.MARK, "", key, () -> {
            SavedMark saved = savedMark(submission.id());
            if (saved.mark().replaces() == mark.replaces()) {
                grading.mark(submission, marking);
                marks.saveMark(submission.id(), marker.viewer().id(), mark);
            } else if (!mark.repeats(saved.mark(), details.rubric())) {
                throw new MarkConflictException(saved.marker());
            }
        });
    }
}

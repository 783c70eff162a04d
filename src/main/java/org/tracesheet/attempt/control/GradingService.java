package org.tracesheet.attempt.control;

import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.exercise.Given;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;

/**
 * Changes a student's recorded scores. Each call locks that student's sitting, brings its total up to date and joins
 * any transaction of the caller. It checks no permission, and answers with what it replaced, for a log or an undo.
 */
@Component
public class GradingService {

    private final SittingTransactions desks;
    private final SittingRepository records;
    private final EnrolmentRepository enrolments;
    private final WorksheetService worksheets;

    GradingService(
            SittingTransactions desks,
            SittingRepository records,
            EnrolmentRepository enrolments,
            WorksheetService worksheets) {
        this.desks = desks;
        this.records = records;
        this.enrolments = enrolments;
        this.worksheets = worksheets;
    }

    /** Records a person's mark, a regrade, or the undoing of either. */
    public MarkingResult mark(GradedSubmission answer, MarkingResult marking) {
        return desks.write(place(answer.enrolmentId(), answer.worksheetId()), desk -> {
            Submission submission =
                    records.find(Submission.class, answer.id()).orElseThrow(HttpStatusException::notFound);
            QuestionResult result = desk.result(submission.resultId());
            MarkingResult old = submission.marking();
            submission.mark(marking);
            result.recount(records.submissions(result), desk.terms());
            return old;
        });
    }

    /** Gives the problem that was answered a corrected key, or its old key back. The marks stay until they are set. */
    public void correctKey(GradedSubmission answer, Given given) {
        desks.write(place(answer.enrolmentId(), answer.worksheetId()), desk -> {
            Submission submission =
                    records.find(Submission.class, answer.id()).orElseThrow(HttpStatusException::notFound);
            records.find(Handout.class, submission.handoutId()).orElseThrow().rekey(given);
            return given;
        });
    }

    /** Overrides or excuses a whole worksheet, whether or not the student has opened it. */
    public Adjustment adjust(long enrolmentId, long worksheetId, UnaryOperator<Adjustment> change) {
        return desks.write(place(enrolmentId, worksheetId), desk -> {
            Adjustment old = desk.sitting().adjustment();
            desk.sitting().adjust(change.apply(old));
            return old;
        });
    }

    /** Overrides or excuses one of the questions that the student has drawn. */
    public Adjustment adjust(long enrolmentId, long worksheetId, String questionId, UnaryOperator<Adjustment> change) {
        return desks.write(place(enrolmentId, worksheetId), desk -> {
            QuestionResult result = desk.result(
                            one -> one.place() > 0 && one.questionId().equals(questionId))
                    .orElseThrow(() -> new BadInputException("attempt.override.not-drawn", questionId));
            Adjustment old = result.adjustment();
            result.adjust(change.apply(old));
            return old;
        });
    }

    private SittingRef place(long enrolmentId, long worksheetId) {
        Enrolment seat = enrolments.findById(enrolmentId).orElseThrow(HttpStatusException::notFound);
        return SittingRef.of(seat, worksheets.get(worksheetId), true);
    }
}

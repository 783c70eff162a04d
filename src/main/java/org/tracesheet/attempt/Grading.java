package org.tracesheet.attempt;

import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.Worksheets;
import org.tracesheet.exercise.Given;
import org.tracesheet.language.BadInput;

/**
 * Changes a student's recorded scores. Each call locks that student's sitting, brings its total up to date and joins
 * any transaction of the caller. It checks no permission, and answers with what it replaced, for a log or an undo.
 */
@Component
public class Grading {

    private final Desks desks;
    private final Records records;
    private final Enrolments enrolments;
    private final Worksheets worksheets;

    Grading(Desks desks, Records records, Enrolments enrolments, Worksheets worksheets) {
        this.desks = desks;
        this.records = records;
        this.enrolments = enrolments;
        this.worksheets = worksheets;
    }

    /** Records a person's mark, a regrade, or the undoing of either. */
    public Marking mark(PastAnswer answer, Marking marking) {
        return desks.write(place(answer.enrolmentId(), answer.worksheetId()), desk -> {
            Submission submission = records.find(Submission.class, answer.id()).orElseThrow(Refusal::notFound);
            QuestionResult result = desk.result(submission.resultId());
            Marking old = submission.marking();
            submission.mark(marking);
            result.recount(records.submissions(result), desk.terms());
            return old;
        });
    }

    /** Gives the problem that was answered a corrected key, or its old key back. The marks stay until they are set. */
    public void rekey(PastAnswer answer, Given given) {
        desks.write(place(answer.enrolmentId(), answer.worksheetId()), desk -> {
            Submission submission = records.find(Submission.class, answer.id()).orElseThrow(Refusal::notFound);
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
                    .orElseThrow(() -> new BadInput("attempt.override.not-drawn", questionId));
            Adjustment old = result.adjustment();
            result.adjust(change.apply(old));
            return old;
        });
    }

    private Place place(long enrolmentId, long worksheetId) {
        Enrolment seat = enrolments.findById(enrolmentId).orElseThrow(Refusal::notFound);
        return Place.of(seat, worksheets.get(worksheetId), true);
    }
}

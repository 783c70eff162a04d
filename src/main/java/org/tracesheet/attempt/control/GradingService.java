package org.tracesheet.attempt.control;

import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.answering.SittingTransactions;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.exercise.Given;
import org.tracesheet.language.BadInputException;

/**
 * Lets staff change a student's recorded scores. Each call locks that student's sitting, updates its total and joins
 * any transaction of the caller. It checks no permission, and returns what it replaced, for a log or an undo.
 */
@Service
public class GradingService {

    private final SittingTransactions transactions;
    private final SittingRepository sittings;

    GradingService(SittingTransactions transactions, SittingRepository sittings) {
        this.transactions = transactions;
        this.sittings = sittings;
    }

    /** Records a person's mark, a regrade, or the undoing of either. */
    public MarkingResult mark(GradedSubmission answer, MarkingResult marking) {
        return transactions.write(transactions.gradedRef(answer.enrolmentId(), answer.worksheetId()), sitting -> {
            Submission submission = sittings.get(Submission.class, answer.id());
            QuestionResult result = sitting.result(submission.resultId());
            MarkingResult old = submission.marking();
            submission.mark(marking);
            result.recount(sittings.submissions(result), sitting.deadlines());
            return old;
        });
    }

    /** Gives the problem that was answered a corrected key, or its old key back. {@link #mark} changes the marks. */
    public void correctKey(GradedSubmission answer, Given given) {
        transactions.change(transactions.gradedRef(answer.enrolmentId(), answer.worksheetId()), sitting -> {
            Submission submission = sittings.get(Submission.class, answer.id());
            sittings.get(Handout.class, submission.handoutId()).correctKey(given);
        });
    }

    /** Overrides or excuses a whole worksheet, whether or not the student has opened it. */
    public Adjustment adjust(long enrolmentId, long worksheetId, UnaryOperator<Adjustment> change) {
        return transactions.write(transactions.gradedRef(enrolmentId, worksheetId), sitting -> {
            Adjustment old = sitting.entity().adjustment();
            sitting.entity().adjust(change.apply(old));
            return old;
        });
    }

    /** Overrides or excuses one of the questions that the student has drawn. */
    public Adjustment adjust(long enrolmentId, long worksheetId, String questionId, UnaryOperator<Adjustment> change) {
        return transactions.write(transactions.gradedRef(enrolmentId, worksheetId), sitting -> {
            QuestionResult result = sitting.findResult(questionId)
                    .filter(found -> !found.isRemoved())
                    .orElseThrow(() -> new BadInputException("attempt.override.not-drawn", questionId));
            Adjustment old = result.adjustment();
            result.adjust(change.apply(old));
            return old;
        });
    }
}

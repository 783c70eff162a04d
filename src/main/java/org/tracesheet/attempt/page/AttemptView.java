package org.tracesheet.attempt.page;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.Submission;
import org.tracesheet.attempt.page.PageTransactions.PageContext;
import org.tracesheet.attempt.rules.Note;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;

/**
 * A submission as its student sees it in a list, or above its own page.
 *
 * @param question its number; 0 if it has been removed
 * @param outcome the score, or why there is none to show
 * @param late says what the late penalty leaves, if there is one
 * @param remark the marker's words; may be empty
 * @param counts whether it is the one that counts, where saying so gives nothing away
 */
record AttemptView(
        long id,
        int question,
        int number,
        String time,
        boolean collected,
        Note outcome,
        @Nullable Text late,
        String remark,
        boolean counts) {

    static AttemptView of(Submission submission, PageContext context) {
        QuestionResult result = context.sitting().result(submission.resultId());
        boolean shown = context.sitting().feedback().showsScore(result);
        BigDecimal credit = submission.creditAfterLatePenalty(context.sitting().deadlines());
        return new AttemptView(
                submission.id(),
                result.number(),
                submission.number(),
                context.wording().time(submission.submitted()),
                submission.isCollected(),
                shown ? outcome(submission, result) : Note.plain("attempt.state.submitted"),
                credit.compareTo(BigDecimal.ONE) < 0 ? Text.of("attempt.late", Percent.of(credit)) : null,
                shown ? submission.marking().remark() : "",
                shown && !result.isRemoved() && result.attempts() > 1 && result.counts(submission));
    }

    private static Note outcome(Submission submission, QuestionResult result) {
        BigDecimal score = submission.marking().score();
        if (score == null) {
            return Note.plain(result.counts(submission) ? "attempt.score.waiting" : "attempt.score.replaced");
        }
        return new Note(Text.of("attempt.score.share", Percent.of(score)), submission.isPerfect() ? "good" : "");
    }
}

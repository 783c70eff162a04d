package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.BadInputException;
import org.tracesheet.view.ProblemView;

/**
 * What is recorded beside a submission, so that totals need no marking.
 *
 * @param score from 0 to 1, before any late penalty; null while it waits for a person
 * @param mistakes their names, likeliest first
 * @param carryCredit what a carried error earned
 * @param remark a person's words to the student; may be empty
 */
public record MarkingResult(
        @Nullable BigDecimal score, List<String> mistakes, BigDecimal carryCredit, boolean byHand, String remark) {

    private static final int LONGEST_REMARK = 10_000;

    public MarkingResult {
        if (score != null && (score.signum() < 0 || score.compareTo(BigDecimal.ONE) > 0)) {
            throw new IllegalArgumentException("A score is from 0 to 1, not " + score);
        }
        if (remark.length() > LONGEST_REMARK) {
            throw new BadInputException("attempt.remark.too-long", LONGEST_REMARK);
        }
        score = score == null ? null : RecordedScore.exact(score);
        mistakes = List.copyOf(mistakes);
        carryCredit = RecordedScore.exact(carryCredit);
        remark = remark.replace("\0", "");
    }

    /** A person's mark. */
    public static MarkingResult byHand(BigDecimal score, String remark) {
        return new MarkingResult(score, List.of(), BigDecimal.ONE, true, remark);
    }

    /** Puts the marks on the cells of a sheet. Free text has no such marks. */
    public ProblemView showOn(ProblemView sheet, Problem problem, RawAnswer typed) {
        return byHand || score == null ? sheet : sheet.withMarks(problem.mark(typed, carryCredit));
    }

    public static MarkingResult of(Marks marks) {
        return new MarkingResult(
                marks.isWaiting() ? null : marks.score(), marks.mistakes(), marks.carryCredit(), false, "");
    }
}

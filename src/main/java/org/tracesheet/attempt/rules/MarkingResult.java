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
 * The result of marking a submission. It is stored with it, so that totals can be added up without marking again.
 *
 * @param score from 0 to 1, before any late penalty; null until a person has marked free text
 * @param mistakes their names, likeliest first
 * @param carryCredit what a carried error earned
 * @param remark the marker's words to the student; may be empty
 */
public record MarkingResult(
        @Nullable BigDecimal score, List<String> mistakes, BigDecimal carryCredit, boolean byHand, String remark) {

    private static final int MAX_REMARK_LENGTH = 10_000;

    public MarkingResult {
        if (score != null && (score.signum() < 0 || score.compareTo(BigDecimal.ONE) > 0)) {
            throw new IllegalArgumentException("A score is from 0 to 1, not " + score);
        }
        if (remark.length() > MAX_REMARK_LENGTH) {
            throw new BadInputException("attempt.remark.too-long", MAX_REMARK_LENGTH);
        }
        score = score == null ? null : RecordedScore.roundDown(score);
        mistakes = List.copyOf(mistakes);
        carryCredit = RecordedScore.roundDown(carryCredit);
        remark = remark.replace("\0", "");
    }

    public static MarkingResult of(Marks marks) {
        return new MarkingResult(
                marks.isWaiting() ? null : marks.score(), marks.mistakes(), marks.carryCredit(), false, "");
    }

    public static MarkingResult byHand(BigDecimal score, String remark) {
        return new MarkingResult(score, List.of(), BigDecimal.ONE, true, remark);
    }

    /** Reads the column {@code submission.mistakes}. */
    public static List<String> parseMistakes(String stored) {
        return stored.isEmpty() ? List.of() : List.of(stored.split(" "));
    }

    /** False for free text, which a person marks as a whole. */
    public boolean hasCellMarks() {
        return !byHand && score != null;
    }

    /** Adds the mark of each cell to a view. Those are not stored, so the answer is marked again. */
    public ProblemView showOn(ProblemView view, Problem problem, RawAnswer typed) {
        return hasCellMarks() ? view.withMarks(problem.mark(typed, carryCredit)) : view;
    }
}

package org.tracesheet.exercise.marking;

import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.language.Text;

/**
 * The marking of one part.
 *
 * @param marks a mark for each cell or item
 * @param diagnoses the mistakes that explain the answer, likeliest first
 * @param pointers where the answer went wrong, and what the rule says there
 * @param remarks why the answer is not valid, and the like
 */
public record Verdict(
        Tally tally, List<Mark> marks, List<Diagnosis> diagnoses, List<Step> pointers, List<Text> remarks) {

    /** A mistake by its public name, with the arguments of the kind's message {@code mistake.NAME}. */
    public record Diagnosis(String mistake, List<Object> details) {

        public static Diagnosis of(String mistake, Object... details) {
            return new Diagnosis(mistake, List.of(details));
        }
    }

    /** The verdict on a part that is marked as a whole. */
    public static Verdict whole(Mark mark, List<Diagnosis> diagnoses, List<Text> remarks) {
        return new Verdict(
                Tally.of(Tally.Formula.SHARE, 1, List.of(mark)), List.of(mark), diagnoses, List.of(), remarks);
    }

    public static Verdict blank() {
        return whole(Mark.BLANK, List.of(), List.of());
    }

    /** One mark for the whole part; an unfinished part is not right. */
    public Mark overall() {
        int right = tally.correct() + tally.carried();
        if (right + tally.wrong() == 0) {
            return Mark.BLANK;
        }
        if (tally.wrong() > 0 || right < tally.asked()) {
            return Mark.WRONG;
        }
        return tally.carried() > 0 ? Mark.CARRIED : Mark.CORRECT;
    }

    public boolean isWaiting() {
        return tally.formula() == Tally.Formula.WAITING;
    }

    boolean showsEffort() {
        return tally.formula() != Tally.Formula.BLIND
                && (tally.score(BigDecimal.ONE).signum() > 0 || !diagnoses.isEmpty());
    }
}

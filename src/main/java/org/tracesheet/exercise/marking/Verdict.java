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

    /** A verdict with no feedback. */
    public static Verdict of(Tally tally, List<Mark> marks) {
        return new Verdict(tally, marks, List.of(), List.of(), List.of());
    }

    /** The verdict on a part that is marked as a whole. */
    public static Verdict whole(Mark mark) {
        return of(Tally.whole(mark), List.of(mark));
    }

    public static Verdict wrong(List<Diagnosis> diagnoses, List<Text> remarks) {
        return new Verdict(Tally.whole(Mark.WRONG), List.of(Mark.WRONG), diagnoses, List.of(), remarks);
    }

    /** One mark for the whole part; an unfinished part is not right. */
    public Mark overall() {
        int right = tally.correct() + tally.carried();
        if (right + tally.wrong() == 0) {
            return Mark.BLANK;
        }
        boolean holds = tally.wrong() == 0 && right >= tally.asked();
        return Mark.of(holds && tally.carried() == 0, holds);
    }

    public boolean isWaiting() {
        return tally.formula() == Tally.Formula.WAITING;
    }

    /** Whether the part earned something or follows a known mistake, so that later parts may carry from it. */
    boolean showsEffort() {
        return tally.formula() != Tally.Formula.BLIND
                && (tally.score(BigDecimal.ONE).signum() > 0 || !diagnoses.isEmpty());
    }
}

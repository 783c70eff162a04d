package org.tracesheet.gradebook;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.Grading;
import org.tracesheet.attempt.Marking;
import org.tracesheet.attempt.PastAnswer;
import org.tracesheet.exercise.Given;
import org.tracesheet.worksheet.Worksheet;

/**
 * What a regrade, or its undoing, gives one submission.
 *
 * @param given its problem with another key; null where the key stays
 */
record Revision(
        PastAnswer answer, Marking marking, @Nullable Given given) {

    /** Empty if the worksheet as it is now would leave the answer as it stands. */
    static Optional<Revision> of(PastAnswer answer, Worksheet sheet) {
        Optional<PastAnswer> rekeyed = answer.underKeyOf(sheet);
        Marking fresh = rekeyed.orElse(answer).replay(sheet.rules().carryCredit());
        return rekeyed.isPresent() || differs(answer.marking(), fresh)
                ? Optional.of(new Revision(
                        answer, fresh, rekeyed.map(PastAnswer::given).orElse(null)))
                : Optional.empty();
    }

    /** Answers with the revision that undoes this one. */
    Revision apply(Grading grading) {
        if (given != null) {
            grading.rekey(answer, given);
        }
        return new Revision(answer, grading.mark(answer, marking), given == null ? null : answer.given());
    }

    /** Another carry credit is no difference if nothing comes of it. */
    private static boolean differs(Marking old, Marking fresh) {
        return !old.equals(new Marking(fresh.score(), fresh.mistakes(), old.carryCredit(), old.byHand(), old.remark()));
    }
}

package org.tracesheet.gradebook.regrade;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.exercise.Given;
import org.tracesheet.worksheet.Worksheet;

/**
 * What a regrade, or its undoing, gives one submission.
 *
 * @param given its problem with another key; null where the key stays
 */
record MarkingRevision(
        GradedSubmission answer,
        MarkingResult marking,
        @Nullable Given given) {

    /** Empty if the worksheet as it is now would leave the answer as it stands. */
    static Optional<MarkingRevision> of(GradedSubmission answer, Worksheet sheet) {
        Optional<GradedSubmission> rekeyed = answer.underKeyOf(sheet);
        MarkingResult fresh = rekeyed.orElse(answer).replay(sheet.rules().carryCredit());
        return rekeyed.isPresent() || differs(answer.marking(), fresh)
                ? Optional.of(new MarkingRevision(
                        answer, fresh, rekeyed.map(GradedSubmission::given).orElse(null)))
                : Optional.empty();
    }

    /** Answers with the revision that undoes this one. */
    MarkingRevision apply(GradingService grading) {
        if (given != null) {
            grading.correctKey(answer, given);
        }
        return new MarkingRevision(answer, grading.mark(answer, marking), given == null ? null : answer.given());
    }

    /** Another carry credit is no difference if nothing comes of it. */
    private static boolean differs(MarkingResult old, MarkingResult fresh) {
        return !old.equals(
                new MarkingResult(fresh.score(), fresh.mistakes(), old.carryCredit(), old.byHand(), old.remark()));
    }
}

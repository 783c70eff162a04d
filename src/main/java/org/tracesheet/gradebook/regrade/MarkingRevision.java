package org.tracesheet.gradebook.regrade;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.gradebook.regrade.RegradeRepository.ReplacedMarking;
import org.tracesheet.worksheet.Worksheet;

/** What a regrade, or its undoing, gives one submission: a marking, and a new given if the key changes. */
record MarkingRevision(
        GradedSubmission submission,
        MarkingResult marking,
        @Nullable Given given) {

    /** Empty if the worksheet as it is now would leave the marking as it is. A new carry credit alone is no change. */
    static Optional<MarkingRevision> of(GradedSubmission submission, Worksheet sheet) {
        Given corrected = submission.correctedGiven(sheet).orElse(null);
        MarkingResult old = submission.marking();
        MarkingResult fresh = submission.replay(corrected, sheet.rules().carryCredit());
        boolean same = old.equals(
                new MarkingResult(fresh.score(), fresh.mistakes(), old.carryCredit(), old.byHand(), old.remark()));
        return corrected == null && same
                ? Optional.empty()
                : Optional.of(new MarkingRevision(submission, fresh, corrected));
    }

    static MarkingRevision restoring(GradedSubmission submission, ReplacedMarking old) {
        Given given = old.given() == null ? null : Given.read(submission.given().kind(), Json.parse(old.given()));
        return new MarkingRevision(submission, old.marking(), given);
    }

    /** Stores it, and returns what it replaced. */
    ReplacedMarking apply(GradingService grading) {
        if (given != null) {
            grading.correctKey(submission, given);
        }
        String oldGiven = given == null ? null : submission.given().json().toString();
        return new ReplacedMarking(submission.id(), grading.mark(submission, marking), oldGiven);
    }
}

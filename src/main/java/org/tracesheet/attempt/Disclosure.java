package org.tracesheet.attempt;

import java.util.function.BooleanSupplier;
import org.tracesheet.worksheet.Reveal;

/**
 * What one person may see of their work just now. Every page asks here. Whatever the worksheet says, a mark on a cell
 * or a solution waits until its problem can no longer be answered for credit.
 *
 * @param released asks the database, so it is called last
 */
record Disclosure(Desk desk, BooleanSupplier released) {

    /** An exam that has ended keeps its problems back with its marks: others may still be sitting it. */
    boolean showsProblems() {
        Terms terms = desk.terms();
        return switch (desk.phase()) {
            case NOT_OPEN, READY -> false;
            case OPEN -> true;
            case CLOSED ->
                !terms.isExam()
                        || (terms.started() != null && reached(desk.rules().showMarks(), true));
        };
    }

    boolean isReleased() {
        return desk.phase() == Terms.Phase.CLOSED && released.getAsBoolean();
    }

    boolean showsTotal() {
        boolean finished =
                desk.questions().stream().filter(QuestionResult::isAttempted).allMatch(desk::isFinished);
        return reached(desk.rules().showMarks(), finished);
    }

    boolean showsScore(QuestionResult result) {
        return reached(desk.rules().showMarks(), desk.isFinished(result));
    }

    boolean showsCells(QuestionResult result, long handoutId) {
        return showsScore(result) && isSpent(result, handoutId);
    }

    boolean showsSolution(QuestionResult result, long handoutId) {
        return reached(desk.rules().showSolutions(), desk.isFinished(result)) && isSpent(result, handoutId);
    }

    /** Notes that cells or a solution go out, so that the problem is replaced if the question ever opens again. */
    void reveal(QuestionResult result, long handoutId) {
        if (desk.place().counts() && result.holds(handoutId) && !result.isKeySeen()) {
            desk.requireLock();
            result.seeKey();
        }
    }

    private boolean isSpent(QuestionResult result, long handoutId) {
        return showsProblems() && (!desk.place().counts() || !result.holds(handoutId) || !desk.isAnswerable(result));
    }

    private boolean reached(Reveal reveal, boolean finished) {
        Terms terms = desk.terms();
        return terms.preview()
                || switch (reveal) {
                    case AT_ONCE -> true;
                    case WHEN_FINISHED -> finished;
                    case AFTER_DUE ->
                        !terms.isRunning()
                                && terms.closes().filter(desk.now()::isAfter).isPresent();
                    case ON_RELEASE -> !terms.isRunning() && released.getAsBoolean();
                    case NEVER -> false;
                };
    }
}

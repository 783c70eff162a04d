package org.tracesheet.attempt;

import java.util.function.BooleanSupplier;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.worksheet.rules.Reveal;

/**
 * What one person may see of their work just now. Every page asks here. Whatever the worksheet says, a mark on a cell
 * or a solution waits until its problem can no longer be answered for credit.
 *
 * @param released asks the database, so it is called last
 */
public record FeedbackPolicy(OpenSitting desk, BooleanSupplier released) {

    /** An exam that has ended keeps its problems back with its marks: others may still be sitting it. */
    public boolean showsProblems() {
        StudentDeadlines deadlines = desk.terms();
        return switch (desk.phase()) {
            case NOT_OPEN, READY -> false;
            case OPEN -> true;
            case CLOSED ->
                !deadlines.isExam()
                        || (deadlines.started() != null && reached(desk.rules().showMarks(), true));
        };
    }

    public boolean isReleased() {
        return desk.phase() == StudentDeadlines.Phase.CLOSED && released.getAsBoolean();
    }

    public boolean showsTotal() {
        boolean finished =
                desk.questions().stream().filter(QuestionResult::isAttempted).allMatch(desk::isFinished);
        return reached(desk.rules().showMarks(), finished);
    }

    public boolean showsScore(QuestionResult result) {
        return reached(desk.rules().showMarks(), desk.isFinished(result));
    }

    public boolean showsCells(QuestionResult result, long handoutId) {
        return showsScore(result) && isSpent(result, handoutId);
    }

    public boolean showsSolution(QuestionResult result, long handoutId) {
        return reached(desk.rules().showSolutions(), desk.isFinished(result)) && isSpent(result, handoutId);
    }

    /** Notes that cells or a solution go out, so that the problem is replaced if the question ever opens again. */
    public void reveal(QuestionResult result, long handoutId) {
        if (desk.place().counts() && result.holds(handoutId) && !result.isKeySeen()) {
            desk.requireLock();
            result.seeKey();
        }
    }

    private boolean isSpent(QuestionResult result, long handoutId) {
        return showsProblems() && (!desk.place().counts() || !result.holds(handoutId) || !desk.isAnswerable(result));
    }

    private boolean reached(Reveal reveal, boolean finished) {
        StudentDeadlines deadlines = desk.terms();
        return deadlines.preview()
                || switch (reveal) {
                    case AT_ONCE -> true;
                    case WHEN_FINISHED -> finished;
                    case AFTER_DUE ->
                        !deadlines.isRunning()
                                && deadlines
                                        .closes()
                                        .filter(desk.now()::isAfter)
                                        .isPresent();
                    case ON_RELEASE -> !deadlines.isRunning() && released.getAsBoolean();
                    case NEVER -> false;
                };
    }
}

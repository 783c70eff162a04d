package org.tracesheet.attempt;

import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.worksheet.rules.Reveal;

/**
 * Decides which problems, scores, cell marks and solutions a person may see now. Every page asks here. Whatever the
 * worksheet says, a cell mark or a solution waits until its problem can no longer be answered for credit.
 */
public record FeedbackPolicy(OpenSitting sitting) {

    /** An exam that has ended hides its problems for as long as its marks: others may still be sitting it. */
    public boolean showsProblems() {
        StudentDeadlines deadlines = sitting.deadlines();
        return switch (sitting.phase()) {
            case NOT_OPEN, READY -> false;
            case OPEN -> true;
            case CLOSED -> !deadlines.isExam() || (deadlines.started() != null && showsMarks(true));
        };
    }

    public boolean isReleased() {
        return sitting.phase() == StudentDeadlines.Phase.CLOSED
                && sitting.released().getAsBoolean();
    }

    public boolean showsTotal() {
        return showsMarks(
                sitting.questions().stream().filter(QuestionResult::isAttempted).allMatch(sitting::isFinished));
    }

    public boolean showsScore(QuestionResult result) {
        return showsMarks(sitting.isFinished(result));
    }

    public boolean showsCellMarks(QuestionResult result, long handoutId) {
        return showsScore(result) && isSafeToReveal(result, handoutId);
    }

    public boolean showsSolution(QuestionResult result, long handoutId) {
        return isRevealed(sitting.rules().showSolutions(), sitting.isFinished(result))
                && isSafeToReveal(result, handoutId);
    }

    /** Records that cell marks or a solution were shown, so that the problem is replaced if its question reopens. */
    public void recordKeySeen(QuestionResult result, long handoutId) {
        if (sitting.ref().counts() && result.isCurrent(handoutId) && !result.isKeySeen()) {
            sitting.requireLock();
            result.markKeySeen();
        }
    }

    private boolean isSafeToReveal(QuestionResult result, long handoutId) {
        boolean earnsCredit = sitting.ref().counts() && result.isCurrent(handoutId) && sitting.isAnswerable(result);
        return showsProblems() && !earnsCredit;
    }

    private boolean showsMarks(boolean finished) {
        return isRevealed(sitting.rules().showMarks(), finished);
    }

    private boolean isRevealed(Reveal when, boolean finished) {
        StudentDeadlines deadlines = sitting.deadlines();
        return deadlines.preview()
                || switch (when) {
                    case AT_ONCE -> true;
                    case WHEN_FINISHED -> finished;
                    case AFTER_DUE -> !deadlines.isRunning() && deadlines.hasClosed(sitting.now());
                    case ON_RELEASE ->
                        !deadlines.isRunning() && sitting.released().getAsBoolean();
                    case NEVER -> false;
                };
    }
}

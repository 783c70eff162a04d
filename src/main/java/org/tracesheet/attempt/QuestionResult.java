package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.worksheet.rules.Scoring;

/** One question of a sitting: its current problem, the attempts used, and which submission counts. */
@Entity
public class QuestionResult extends BaseEntity {

    @SuppressWarnings("UnusedVariable") // Only queries read it.
    private long sittingId;

    private String questionId;
    private int place;
    private BigDecimal worth = BigDecimal.ZERO;
    private int attempts;
    private @Nullable Long handoutId;
    private boolean keySeen;
    private @Nullable BigDecimal overridePoints;
    private boolean excused;
    private @Nullable Long countedId;
    private @Nullable BigDecimal score;
    private boolean perfect;

    @Enumerated(EnumType.STRING)
    private ScoreState state = ScoreState.NO_WORK;

    private BigDecimal points = BigDecimal.ZERO;

    protected QuestionResult() {}

    public QuestionResult(Sitting sitting, String questionId) {
        this.sittingId = sitting.id();
        this.questionId = questionId;
    }

    String questionId() {
        return questionId;
    }

    /** The question's number for this student, from 1; 0 once an edit has removed it. */
    public int number() {
        return place;
    }

    public boolean isRemoved() {
        return place == 0;
    }

    public int attempts() {
        return attempts;
    }

    public boolean isAttempted() {
        return attempts > 0;
    }

    boolean isPerfect() {
        return perfect;
    }

    /** Whether it has been opened or adjusted, so that drawing another question from its pool would lose something. */
    public boolean isTouched() {
        return handoutId != null || overridePoints != null || excused;
    }

    /** Of the current problem; empty until the question is first opened. */
    public Optional<Long> handoutId() {
        return Optional.ofNullable(handoutId);
    }

    public boolean isCurrent(long handout) {
        return handoutId != null && handoutId == handout;
    }

    public boolean counts(Submission submission) {
        return countedId != null && countedId == submission.id();
    }

    /** Whether the student has been shown cell marks or the solution for the current problem. */
    public boolean isKeySeen() {
        return keySeen;
    }

    public RecordedScore recordedScore() {
        return new RecordedScore(state, points, worth);
    }

    public void moveTo(int number, BigDecimal newWorth) {
        if (overridePoints != null) {
            overridePoints = RecordedScore.rescale(overridePoints, worth, newWorth);
        }
        place = number;
        worth = newWorth;
        derivePoints();
    }

    public void remove() {
        place = 0;
    }

    public void makeCurrent(Handout handout) {
        handoutId = handout.id();
        keySeen = false;
    }

    void markKeySeen() {
        keySeen = true;
    }

    public int useAttempt() {
        return ++attempts;
    }

    public boolean awaitsMarker() {
        return countedId != null && score == null;
    }

    /** Decides which attempt counts: the newest, or the one that has counted so far. */
    public void count(Submission newest, StudentDeadlines deadlines) {
        BigDecimal earned = newest.scoreAfterLatePenalty(deadlines);
        boolean lastCounts = deadlines.rules().scoring() == Scoring.LAST;
        if (lastCounts || score == null || earned == null || earned.compareTo(score) >= 0) {
            countedId = newest.id();
            score = earned;
            perfect = newest.isPerfect();
        }
        derivePoints();
    }

    /** Counts from scratch, oldest first. Free text that was replaced before anyone marked it needs no marking. */
    public void recount(List<Submission> submissions, StudentDeadlines deadlines) {
        score = null;
        submissions.stream()
                .filter(one -> one.marking().score() != null || one.number() == attempts)
                .forEach(one -> count(one, deadlines));
    }

    public Adjustment adjustment() {
        return new Adjustment(overridePoints, excused);
    }

    public void adjust(Adjustment adjustment) {
        overridePoints = adjustment.override();
        excused = adjustment.excused();
        derivePoints();
    }

    private void derivePoints() {
        RecordedScore own = score == null
                ? new RecordedScore(countedId == null ? ScoreState.NO_WORK : ScoreState.WAITING, BigDecimal.ZERO, worth)
                : new RecordedScore(ScoreState.SCORED, RecordedScore.pointsFor(score, worth), worth);
        RecordedScore adjusted = own.adjusted(overridePoints, excused);
        state = adjusted.state();
        points = adjusted.points();
    }
}

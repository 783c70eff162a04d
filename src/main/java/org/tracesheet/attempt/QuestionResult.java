package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.worksheet.Scoring;

/** One question of a sitting: the problem in hand, the attempts used and the score that counts. */
@Entity
class QuestionResult {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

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
    private Standing.State state = Standing.State.NO_WORK;

    private BigDecimal points = BigDecimal.ZERO;

    protected QuestionResult() {}

    QuestionResult(Sitting sitting, String questionId) {
        this.sittingId = sitting.id();
        this.questionId = questionId;
    }

    long id() {
        return id;
    }

    String questionId() {
        return questionId;
    }

    /** From 1; 0 once the question is removed. */
    int place() {
        return place;
    }

    int attempts() {
        return attempts;
    }

    boolean isAttempted() {
        return attempts > 0;
    }

    boolean isPerfect() {
        return perfect;
    }

    /** Whether there is anything here that a new draw from its pool would lose. */
    boolean isTouched() {
        return handoutId != null || overridePoints != null || excused;
    }

    @Nullable
    Long handoutId() {
        return handoutId;
    }

    boolean holds(long handout) {
        return handoutId != null && handoutId == handout;
    }

    boolean counts(Submission submission) {
        return countedId != null && countedId == submission.id();
    }

    /** Whether the student has been shown marks or the solution for the problem in hand. */
    boolean isKeySeen() {
        return keySeen;
    }

    Standing standing() {
        return new Standing(state, points, worth);
    }

    void moveTo(int place, BigDecimal newWorth) {
        if (overridePoints != null) {
            overridePoints = Standing.rescale(overridePoints, worth, newWorth);
        }
        this.place = place;
        worth = newWorth;
        derive();
    }

    void remove() {
        place = 0;
    }

    void hold(Handout handout) {
        handoutId = handout.id();
        keySeen = false;
    }

    void seeKey() {
        keySeen = true;
    }

    int useAttempt() {
        return ++attempts;
    }

    boolean awaitsMarker() {
        return countedId != null && score == null;
    }

    /** Weighs the newest submission against the one that has counted so far. */
    void count(Submission newest, Terms terms) {
        BigDecimal earned = newest.earned(terms);
        if (terms.rules().scoring() == Scoring.LAST
                || score == null
                || earned == null
                || earned.compareTo(score) >= 0) {
            countedId = newest.id();
            score = earned;
            perfect = newest.isPerfect();
        }
        derive();
    }

    /** Counts from scratch, oldest first. Free text that was replaced before anyone marked it needs no marking. */
    void recount(List<Submission> submissions, Terms terms) {
        score = null;
        submissions.stream()
                .filter(one -> one.marking().score() != null || one.number() == attempts)
                .forEach(one -> count(one, terms));
    }

    Adjustment adjustment() {
        return new Adjustment(overridePoints, excused);
    }

    void adjust(Adjustment adjustment) {
        overridePoints = adjustment.override();
        excused = adjustment.excused();
        derive();
    }

    private void derive() {
        Standing.State unscored = countedId == null ? Standing.State.NO_WORK : Standing.State.WAITING;
        Standing own = score == null
                ? new Standing(unscored, BigDecimal.ZERO, worth)
                : new Standing(Standing.State.SCORED, Standing.pointsFor(score, worth), worth);
        Standing standing = own.adjusted(overridePoints, excused);
        state = standing.state();
        points = standing.points();
    }
}

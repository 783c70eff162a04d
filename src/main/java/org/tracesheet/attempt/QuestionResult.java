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
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.worksheet.rules.Scoring;

/** One question of a sitting: the problem in hand, the attempts used and the score that counts. */
@Entity
public class QuestionResult {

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
    private RecordedScore.ScoreState state = RecordedScore.ScoreState.NO_WORK;

    private BigDecimal points = BigDecimal.ZERO;

    protected QuestionResult() {}

    public QuestionResult(Sitting sitting, String questionId) {
        this.sittingId = sitting.id();
        this.questionId = questionId;
    }

    long id() {
        return id;
    }

    public String questionId() {
        return questionId;
    }

    /** From 1; 0 once the question is removed. */
    public int place() {
        return place;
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

    /** Whether there is anything here that a new draw from its pool would lose. */
    public boolean isTouched() {
        return handoutId != null || overridePoints != null || excused;
    }

    public @Nullable Long handoutId() {
        return handoutId;
    }

    public boolean holds(long handout) {
        return handoutId != null && handoutId == handout;
    }

    public boolean counts(Submission submission) {
        return countedId != null && countedId == submission.id();
    }

    /** Whether the student has been shown marks or the solution for the problem in hand. */
    public boolean isKeySeen() {
        return keySeen;
    }

    public RecordedScore standing() {
        return new RecordedScore(state, points, worth);
    }

    public void moveTo(int place, BigDecimal newWorth) {
        if (overridePoints != null) {
            overridePoints = RecordedScore.rescale(overridePoints, worth, newWorth);
        }
        this.place = place;
        worth = newWorth;
        derive();
    }

    public void remove() {
        place = 0;
    }

    public void hold(Handout handout) {
        handoutId = handout.id();
        keySeen = false;
    }

    void seeKey() {
        keySeen = true;
    }

    public int useAttempt() {
        return ++attempts;
    }

    public boolean awaitsMarker() {
        return countedId != null && score == null;
    }

    /** Weighs the newest submission against the one that has counted so far. */
    public void count(Submission newest, StudentDeadlines deadlines) {
        BigDecimal earned = newest.earned(deadlines);
        if (deadlines.rules().scoring() == Scoring.LAST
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
        derive();
    }

    private void derive() {
        RecordedScore.ScoreState unscored =
                countedId == null ? RecordedScore.ScoreState.NO_WORK : RecordedScore.ScoreState.WAITING;
        RecordedScore own = score == null
                ? new RecordedScore(unscored, BigDecimal.ZERO, worth)
                : new RecordedScore(RecordedScore.ScoreState.SCORED, RecordedScore.pointsFor(score, worth), worth);
        RecordedScore recordedScore = own.adjusted(overridePoints, excused);
        state = recordedScore.state();
        points = recordedScore.points();
    }
}

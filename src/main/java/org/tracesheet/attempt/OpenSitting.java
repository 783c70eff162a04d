package org.tracesheet.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.WorksheetRules;

/**
 * A sitting with its questions and its worksheet, loaded for one transaction by {@code SittingTransactions}.
 *
 * @param results with the questions that an edit has removed; a newly drawn question is added to this list
 * @param now read once, so that the whole transaction sees the same time
 * @param locked whether the transaction holds the lock of the sitting's row
 * @param released whether staff have released the results; it costs a query, so it is asked last
 */
public record OpenSitting(
        SittingRef ref,
        Sitting entity,
        List<QuestionResult> results,
        Instant now,
        boolean locked,
        BooleanSupplier released) {

    /** Ends a read-only transaction that turns out to need a change, so that it can be run again with the lock. */
    public static final class LockRequiredException extends RuntimeException {
        public LockRequiredException() {
            super(null, null, false, false);
        }
    }

    public OpenSitting {
        results = new ArrayList<>(results);
    }

    public Worksheet worksheet() {
        return ref.live().worksheet();
    }

    public WorksheetRules rules() {
        return worksheet().rules();
    }

    public StudentDeadlines deadlines() {
        return entity.deadlines(ref);
    }

    public Phase phase() {
        return deadlines().phase(now);
    }

    public FeedbackPolicy feedback() {
        return new FeedbackPolicy(this);
    }

    /** Call this before any change that is made while a page is built. */
    public void requireLock() {
        if (!locked) {
            throw new LockRequiredException();
        }
    }

    /** This person's questions, in their order. */
    public List<QuestionResult> questions() {
        return results.stream()
                .filter(result -> !result.isRemoved())
                .sorted(Comparator.comparingInt(QuestionResult::number))
                .toList();
    }

    public Optional<QuestionResult> findResult(Predicate<QuestionResult> wanted) {
        return results.stream().filter(wanted).findFirst();
    }

    public Optional<QuestionResult> findResult(String questionId) {
        return findResult(result -> result.questionId().equals(questionId));
    }

    /** Someone else's id gives a 404, which is what keeps students out of each other's work. */
    public QuestionResult result(long id) {
        return findResult(result -> result.id() == id).orElseThrow(HttpStatusException::notFound);
    }

    public Question question(QuestionResult result) {
        return worksheet().question(result.questionId()).orElseThrow();
    }

    public boolean isAnswerable(QuestionResult result) {
        return phase() == Phase.OPEN && hasAttemptsLeft(result);
    }

    /** Full marks end a graded question, unless that would give away marks that are hidden. */
    public boolean hasAttemptsLeft(QuestionResult result) {
        return !result.isRemoved()
                && result.attempts() < question(result).attempts()
                && !(rules().mode().counts() && isSolved(result));
    }

    boolean isFinished(QuestionResult result) {
        return phase() == Phase.CLOSED || (phase() == Phase.OPEN && (isSolved(result) || !isAnswerable(result)));
    }

    /** Adds up the questions into the sitting's total. Returns the event to publish, if a graded score has changed. */
    public Optional<ScoreChangedEvent> recordTotal() {
        ScoreChangedEvent before = entity.toEvent();
        entity.recordTotal(questions(), feedback().showsTotal());
        entity.scheduleUpdate(nextTimedChange().orElse(null), deadlines().isRunning());
        ScoreChangedEvent after = entity.toEvent();
        boolean anyWork =
                before.score().state() != ScoreState.NO_WORK || after.score().state() != ScoreState.NO_WORK;
        boolean graded = ref.counts() && rules().mode().counts();
        return graded && anyWork && !after.equals(before) ? Optional.of(after) : Optional.empty();
    }

    /** The first moment at which time alone ends an exam or shows a score. */
    private Optional<Instant> nextTimedChange() {
        StudentDeadlines deadlines = deadlines();
        boolean showsAtClose = !entity.isShown() && rules().showMarks().compareTo(Reveal.AFTER_DUE) <= 0;
        Optional<Instant> last = deadlines.isRunning()
                ? deadlines.ends().map(end -> end.plus(StudentDeadlines.GRACE))
                : deadlines.closes().filter(close -> showsAtClose && !now.isAfter(close));
        return last.map(moment -> moment.plusMillis(1));
    }

    private boolean isSolved(QuestionResult result) {
        return result.isPerfect() && rules().showMarks().compareTo(Reveal.WHEN_FINISHED) <= 0;
    }
}

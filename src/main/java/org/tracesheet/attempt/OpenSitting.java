package org.tracesheet.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.web.HttpStatusException;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** One person's work on one worksheet, for the length of one transaction. {@code SittingTransactions} opens it. */
public final class OpenSitting {

    /** Sends a visit that began as a read round again, with the lock. */
    public static final class LockRequiredException extends RuntimeException {
        public LockRequiredException() {
            super(null, null, false, false);
        }
    }

    private final SittingRef ref;
    private final Sitting sitting;
    private final List<QuestionResult> results;
    private final Instant now;
    private final boolean locked;

    public OpenSitting(SittingRef ref, Sitting sitting, List<QuestionResult> results, Instant now, boolean locked) {
        this.ref = ref;
        this.sitting = sitting;
        this.results = new ArrayList<>(results);
        this.now = now;
        this.locked = locked;
    }

    public SittingRef place() {
        return ref;
    }

    public Sitting sitting() {
        return sitting;
    }

    public Instant now() {
        return now;
    }

    public Worksheet sheet() {
        return ref.live().sheet();
    }

    public WorksheetRules rules() {
        return sheet().rules();
    }

    public StudentDeadlines terms() {
        return sitting.terms(ref);
    }

    public StudentDeadlines.Phase phase() {
        return terms().phase(now);
    }

    /** Call this before a change that a page may turn out to need. */
    public void requireLock() {
        if (!locked) {
            throw new LockRequiredException();
        }
    }

    /** This person's questions, in their order. */
    public List<QuestionResult> questions() {
        return results.stream()
                .filter(result -> result.place() > 0)
                .sorted(Comparator.comparingInt(QuestionResult::place))
                .toList();
    }

    /** With the questions that an edit has removed. */
    public List<QuestionResult> results() {
        return Collections.unmodifiableList(results);
    }

    public Optional<QuestionResult> result(Predicate<QuestionResult> wanted) {
        return results.stream().filter(wanted).findFirst();
    }

    /** Someone else's is not found. */
    public QuestionResult result(long id) {
        return result(result -> result.id() == id).orElseThrow(HttpStatusException::notFound);
    }

    public void add(QuestionResult result) {
        results.add(result);
    }

    public Question question(QuestionResult result) {
        return sheet().question(result.questionId()).orElseThrow();
    }

    public boolean isAnswerable(QuestionResult result) {
        return phase() == StudentDeadlines.Phase.OPEN && hasAttemptsLeft(result);
    }

    /** Full marks end a graded question, unless that would give away marks that are hidden. */
    public boolean hasAttemptsLeft(QuestionResult result) {
        return result.place() > 0
                && result.attempts() < question(result).attempts()
                && !(rules().mode().counts() && isSolved(result));
    }

    boolean isFinished(QuestionResult result) {
        return phase() == StudentDeadlines.Phase.CLOSED
                || (phase() == StudentDeadlines.Phase.OPEN && (isSolved(result) || !isAnswerable(result)));
    }

    private boolean isSolved(QuestionResult result) {
        return result.isPerfect() && rules().showMarks().compareTo(Reveal.WHEN_FINISHED) <= 0;
    }
}

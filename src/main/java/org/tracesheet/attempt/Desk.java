package org.tracesheet.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tracesheet.account.Refusal;
import org.tracesheet.worksheet.Question;
import org.tracesheet.worksheet.Reveal;
import org.tracesheet.worksheet.Rules;
import org.tracesheet.worksheet.Worksheet;

/** One person's work on one worksheet, for the length of one transaction. {@link Desks} opens it. */
final class Desk {

    /** Sends a visit that began as a read round again, with the lock. */
    static final class LockNeeded extends RuntimeException {
        LockNeeded() {
            super(null, null, false, false);
        }
    }

    private final Place place;
    private final Sitting sitting;
    private final List<QuestionResult> results;
    private final Instant now;
    private final boolean locked;

    Desk(Place place, Sitting sitting, List<QuestionResult> results, Instant now, boolean locked) {
        this.place = place;
        this.sitting = sitting;
        this.results = new ArrayList<>(results);
        this.now = now;
        this.locked = locked;
    }

    Place place() {
        return place;
    }

    Sitting sitting() {
        return sitting;
    }

    Instant now() {
        return now;
    }

    Worksheet sheet() {
        return place.live().sheet();
    }

    Rules rules() {
        return sheet().rules();
    }

    Terms terms() {
        return sitting.terms(place);
    }

    Terms.Phase phase() {
        return terms().phase(now);
    }

    /** Call this before a change that a page may turn out to need. */
    void requireLock() {
        if (!locked) {
            throw new LockNeeded();
        }
    }

    /** This person's questions, in their order. */
    List<QuestionResult> questions() {
        return results.stream()
                .filter(result -> result.place() > 0)
                .sorted(Comparator.comparingInt(QuestionResult::place))
                .toList();
    }

    /** With the questions that an edit has removed. */
    List<QuestionResult> results() {
        return Collections.unmodifiableList(results);
    }

    Optional<QuestionResult> result(Predicate<QuestionResult> wanted) {
        return results.stream().filter(wanted).findFirst();
    }

    /** Someone else's is not found. */
    QuestionResult result(long id) {
        return result(result -> result.id() == id).orElseThrow(Refusal::notFound);
    }

    void add(QuestionResult result) {
        results.add(result);
    }

    Question question(QuestionResult result) {
        return sheet().question(result.questionId()).orElseThrow();
    }

    boolean isAnswerable(QuestionResult result) {
        return phase() == Terms.Phase.OPEN && hasAttemptsLeft(result);
    }

    /** Full marks end a graded question, unless that would give away marks that are hidden. */
    boolean hasAttemptsLeft(QuestionResult result) {
        return result.place() > 0
                && result.attempts() < question(result).attempts()
                && !(rules().mode().counts() && isSolved(result));
    }

    boolean isFinished(QuestionResult result) {
        return phase() == Terms.Phase.CLOSED
                || (phase() == Terms.Phase.OPEN && (isSolved(result) || !isAnswerable(result)));
    }

    private boolean isSolved(QuestionResult result) {
        return result.isPerfect() && rules().showMarks().compareTo(Reveal.WHEN_FINISHED) <= 0;
    }
}

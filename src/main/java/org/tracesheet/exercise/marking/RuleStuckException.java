package org.tracesheet.exercise.marking;

import java.util.Optional;
import java.util.function.Supplier;

/** A rule gives no value, because a student's wild values sent it to a later cell or round in circles. */
public final class RuleStuckException extends RuntimeException {

    /** It is thrown often while wild answers are marked, so it has no stack trace. */
    public RuleStuckException() {
        super(null, null, false, false);
    }

    /** Runs a kind's rule on a student's values. It gives nothing if it gets stuck or reads outside a table or word. */
    public static <T> Optional<T> unlessStuck(Supplier<T> rule) {
        try {
            return Optional.of(rule.get());
        } catch (RuleStuckException | IndexOutOfBoundsException stuck) {
            return Optional.empty();
        }
    }
}

package org.tracesheet.exercise.shape.line;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;
import static org.tracesheet.exercise.marking.RuleStuckException.unlessStuck;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.language.Text;

/** A number, a word, an edit script or any other answer that is right or wrong as a whole. */
public final class SingleValue<T> extends LinePart<T, SingleValue<T>> {

    private @Nullable Function<T, Optional<Text>> validator;
    private BiPredicate<T, EarlierWork> carried = (value, work) -> value.equals(carriedValue(work));

    private SingleValue(String name, Notation<T> notation, T key) {
        super(name, notation, key, 1);
    }

    public static <T> SingleValue<T> of(String name, Notation<T> notation, T key) {
        return new SingleValue<>(name, notation, key);
    }

    public static SingleValue<Integer> number(String name, int key) {
        return of(name, Notations.NUMBER, key);
    }

    /** Accepts every answer against which {@code whyInvalid} gives no reason, not the key alone. */
    public SingleValue<T> validatedBy(Function<T, Optional<Text>> whyInvalid) {
        validator = whyInvalid;
        return this;
    }

    /** With {@link #validatedBy}: says which answers would be right if the student's earlier parts were. */
    public SingleValue<T> carriedIf(BiPredicate<T, EarlierWork> test) {
        carried = test;
        return this;
    }

    @Override
    int slipsBetween(T first, T second) {
        return first.equals(second) || (isRight(first) && isRight(second)) ? 0 : 2;
    }

    @Override
    Verdict markValue(T value, EarlierWork work) {
        if (isRight(value)) {
            return Verdict.whole(Mark.CORRECT);
        }
        if (unlessStuck(() -> carried.test(value, work)).orElse(false)) {
            return Verdict.whole(Mark.CARRIED);
        }
        return Verdict.wrong(
                diagnose(false, mistake -> mistake.effect().equals(value) ? 0 : UNEXPLAINED),
                validator == null ? List.of() : validator.apply(value).stream().toList());
    }

    private boolean isRight(T value) {
        return validator == null ? value.equals(key) : validator.apply(value).isEmpty();
    }
}

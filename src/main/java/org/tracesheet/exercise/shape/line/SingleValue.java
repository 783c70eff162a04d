package org.tracesheet.exercise.shape.line;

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
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.language.Text;

/** A number, a word, an edit script or any other answer that is right or wrong as a whole. */
public final class SingleValue<T> extends LinePart<T, SingleValue<T>> {

    private @Nullable Function<T, Optional<Text>> validity;
    private BiPredicate<T, EarlierWork> carried = (value, work) -> value.equals(followed(work));

    private SingleValue(String name, Notation<T> notation, T key) {
        super(name, notation, key);
    }

    public static <T> SingleValue<T> of(String name, Notation<T> notation, T key) {
        return new SingleValue<>(name, notation, key);
    }

    public static SingleValue<Integer> number(String name, int key) {
        return of(name, Notations.NUMBER, key);
    }

    /** Accepts every answer to which {@code objection} finds nothing to say, not the key alone. */
    public SingleValue<T> validatedBy(Function<T, Optional<Text>> objection) {
        validity = objection;
        return this;
    }

    /** For a judged entry: says which answers would be right if the student's earlier parts were. */
    public SingleValue<T> carriedIf(BiPredicate<T, EarlierWork> test) {
        carried = test;
        return this;
    }

    @Override
    protected SingleValue<T> self() {
        return this;
    }

    @Override
    protected int slipsBetween(T first, T second) {
        return first.equals(second) || (isRight(first) && isRight(second)) ? 0 : 2;
    }

    @Override
    protected Verdict markValue(T value, EarlierWork work) {
        if (isRight(value)) {
            return Verdict.whole(Mark.CORRECT, List.of(), List.of());
        }
        if (Cell.unlessStuck(() -> carried.test(value, work)).orElse(false)) {
            return Verdict.whole(Mark.CARRIED, List.of(), List.of());
        }
        return Verdict.whole(
                Mark.WRONG,
                mistakes().stream()
                        .filter(faulty -> faulty.value().equals(value))
                        .map(faulty -> Verdict.Diagnosis.of(faulty.mistake()))
                        .toList(),
                validity == null ? List.of() : validity.apply(value).stream().toList());
    }

    private boolean isRight(T value) {
        return validity == null
                ? value.equals(keyValue())
                : validity.apply(value).isEmpty();
    }
}

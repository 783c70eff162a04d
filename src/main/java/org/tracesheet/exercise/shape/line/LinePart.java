package org.tracesheet.exercise.shape.line;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;
import static org.tracesheet.exercise.marking.RuleStuckException.unlessStuck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.tracesheet.exercise.marking.AbstractPart;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.KnownMistakes;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * A part that is typed on one line in some {@link Notation}. A mistake is given as the answer that it leads to.
 *
 * @param <T> the value typed
 * @param <S> the subclass, so that calls chain
 */
public abstract class LinePart<T, S extends LinePart<T, S>> extends AbstractPart<T, S> {

    final T key;
    private final Notation<T> notation;
    private Function<EarlierWork, T> carry;
    private Supplier<List<Step>> solution = List::of;

    LinePart(String name, Notation<T> notation, T key, int weight) {
        super(name, weight);
        this.notation = notation;
        this.key = key;
        this.carry = work -> key;
    }

    /** Marks a value that could be read. */
    abstract Verdict markValue(T value, EarlierWork work);

    /** How many slips apart two values are, counting no further than 2. */
    abstract int slipsBetween(T first, T second);

    /** Says how the answer follows from earlier parts, so that an error in them is carried. */
    public S carriedFrom(Function<EarlierWork, T> earlierParts) {
        carry = earlierParts;
        return self();
    }

    /** Gives the worked solution; its last step states the answer. */
    public S withSteps(Supplier<List<Step>> steps) {
        solution = steps;
        return self();
    }

    /**
     * Its form field. One named "matches" would hide the form's method of that name, which accessibility tools call.
     */
    public String field() {
        return name().equals("matches") ? "matches.list" : name();
    }

    public Notation<T> notation() {
        return notation;
    }

    /** The student's value, to carry into a later part; the key if there is none. */
    public T read(EarlierWork work) {
        return valueIn(work.answerTo(this)).orElse(key);
    }

    /** For a shape that marks item by item, the typed items that the marks belong to, as they are printed. */
    public List<String> items(RawAnswer typed) {
        return List.of();
    }

    @Override
    public List<String> fields() {
        return List.of(field());
    }

    @Override
    public JsonNode key() {
        return notation.jsonWriter().apply(key);
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return RawAnswer.of(field(), notation.jsonReader().apply(answer));
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        return typed.unreadable(fields(), (field, text) -> notation.whyUnreadable(text));
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return valueIn(typed).map(value -> markValue(value, work)).orElse(Verdict.whole(Mark.BLANK));
    }

    @Override
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(solution.get());
        Step last = steps.isEmpty() ? Step.of(Text.of("step.answer", write(key))) : steps.remove(steps.size() - 1);
        steps.add(last.filling(field()));
        return steps;
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return mistakes.exposed(value -> slipsBetween(value, key), value -> RawAnswer.of(field(), write(value)));
    }

    Optional<T> valueIn(RawAnswer typed) {
        return notation.tryRead(typed.get(field()));
    }

    String write(T value) {
        return notation.writer().apply(value);
    }

    /** What the student's own earlier parts lead to. */
    T carriedValue(EarlierWork work) {
        return unlessStuck(() -> carry.apply(work)).orElse(key);
    }

    /** A mistake that leads to the key in this problem explains nothing. */
    List<Verdict.Diagnosis> diagnose(boolean strayAllowed, ToIntFunction<KnownMistakes.Mistake<T>> strays) {
        return mistakes.diagnose(
                strayAllowed,
                mistake -> slipsBetween(mistake.effect(), key) > 0 ? strays.applyAsInt(mistake) : UNEXPLAINED);
    }
}

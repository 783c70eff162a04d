package org.tracesheet.exercise.shape;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.AbstractPart;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * A short answer for each of some labels, typed in a {@link Notation} or picked from a few options. It is scored as a
 * grid is. A mistake is given as the answer that it leads to.
 */
public final class Boxes<T> extends AbstractPart<List<T>, Boxes<T>> {

    /** Gives one box from the student's other boxes and parts. It need not guard against wild values. */
    @FunctionalInterface
    public interface BoxRule<T> {
        T valueAt(int index, List<T> own, EarlierWork work);
    }

    /** Why the boxes do not make a valid answer together, and which of them are to blame. */
    public record Objection(Text reason, Set<Integer> boxes) {}

    /** An answer to pick, under the name that JSON gives it. */
    public record BoxOption(String value, Text label) {}

    final List<BoxRule<T>> rules = new ArrayList<>();

    @Nullable
    Function<Map<Integer, T>, Optional<Objection>> validator;

    Function<T, ?> comparedBy = value -> value;
    private final BoxFields<T> form;
    private List<BoxOption> options = List.of();
    private Supplier<List<Step>> solution = List::of;

    private Boxes(BoxFields<T> form) {
        super(form.name(), 6);
        this.form = form;
    }

    /** JSON lists the boxes in order; the first {@code prefilled} of them are filled in for the student. */
    public static <T> Boxes<T> listed(String name, List<?> labels, Notation<T> notation, List<T> key, int prefilled) {
        return new Boxes<>(new BoxFields<>(name, List.copyOf(labels), notation, key, prefilled, false));
    }

    /** JSON has an entry for each label. */
    public static <T> Boxes<T> keyed(String name, List<?> labels, Notation<T> notation, List<T> key) {
        return new Boxes<>(new BoxFields<>(name, List.copyOf(labels), notation, key, 0, true));
    }

    /** One of the options for each label. */
    public static Boxes<String> picked(String name, List<?> labels, List<BoxOption> options, List<String> key) {
        Param<String> pick =
                Params.oneOf(name, options.stream().map(BoxOption::value).toList());
        Function<String, String> reader = text -> pick.reader().apply(Json.of(text));
        Notation<String> notation =
                new Notation<>(reader, value -> value, Json::of, Json::scalar, Text.of("help.pick-each"), false);
        Boxes<String> boxes = listed(name, labels, notation, key, 0);
        boxes.options = List.copyOf(options);
        return boxes;
    }

    /** Adds a way to get a box; following any of them carries an error. */
    public Boxes<T> rule(BoxRule<T> rule) {
        rules.add(rule);
        return this;
    }

    /**
     * Accepts every full answer to which {@code check} has no objection; it gets the filled boxes by index. In any
     * other answer, a box is right if it has the same {@code property} as the key's and is not blamed.
     */
    public Boxes<T> validatedBy(Function<Map<Integer, T>, Optional<Objection>> check, Function<T, ?> property) {
        validator = check;
        comparedBy = property;
        return this;
    }

    /** Gives the worked solution. Feedback points at the step that fills the first wrong box. */
    public Boxes<T> withSteps(Supplier<List<Step>> steps) {
        solution = steps;
        return this;
    }

    public BoxFields<T> form() {
        return form;
    }

    /** What there is to pick from; nothing if the boxes are typed in. */
    public List<BoxOption> options() {
        return options;
    }

    /** The student's values, to carry into a later part, with the key in each blank. */
    public List<T> read(EarlierWork work) {
        return form.orKey(form.read(work.answerTo(this)));
    }

    @Override
    public List<String> fields() {
        return form.asked().mapToObj(form::field).toList();
    }

    @Override
    public JsonNode key() {
        return form.json(index -> form.notation().jsonWriter().apply(form.key().get(index)));
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return form.readJson(answer);
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        return typed.unreadable(fields(), (field, text) -> form.notation().whyUnreadable(text));
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return new BoxMarker<>(this, form.read(typed), work).verdict();
    }

    @Override
    public Mark markOf(String field, Verdict verdict) {
        return verdict.marks().get(form.prefilled() + fields().indexOf(field));
    }

    @Override
    public JsonNode marksJson(List<Mark> marks) {
        return form.json(index -> Json.of(marks.get(index)));
    }

    @Override
    public List<Step> steps() {
        return solution.get();
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return mistakes.exposed(values -> countWrong(values::get), form::typed);
    }

    @Override
    public boolean isBlindFill(RawAnswer typed) {
        return new BoxMarker<>(this, form.read(typed), EarlierWork.NONE).isBlindFill();
    }

    /** A mistake counts only if this problem exposes it. */
    List<Verdict.Diagnosis> diagnose(boolean strayAllowed, ToIntFunction<List<T>> strays) {
        return mistakes.diagnose(
                strayAllowed,
                known -> countWrong(known.effect()::get) > 0 ? strays.applyAsInt(known.effect()) : UNEXPLAINED);
    }

    /** How many boxes are wrong if each holds this value, and the other parts are right. */
    int countWrong(IntFunction<T> value) {
        return Collections.frequency(
                new BoxMarker<>(this, form.filledWith(value), EarlierWork.NONE).marks(), Mark.WRONG);
    }
}

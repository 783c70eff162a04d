package org.tracesheet.exercise.shape.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * A part that is typed on one line in some {@link Notation}. A kind builds it up in {@code pose}; nothing changes it
 * afterwards.
 *
 * @param <T> the value typed
 * @param <S> the shape itself, so that calls chain
 */
public abstract class LinePart<T, S extends LinePart<T, S>> implements Part {

    /** What a student who makes a mistake arrives at. */
    protected record Faulty<T>(String mistake, T value) {}

    private final String name;
    private final Notation<T> notation;
    private final T key;
    private final List<Faulty<T>> mistakes = new ArrayList<>();
    private final List<Faulty<T>> confusions = new ArrayList<>();
    private int weight = 1;
    private Function<EarlierWork, T> follower;
    private Supplier<List<Step>> working = List::of;

    protected LinePart(String name, Notation<T> notation, T key) {
        this.name = name;
        this.notation = notation;
        this.key = key;
        this.follower = work -> key;
    }

    protected abstract S self();

    /** Marks a value that could be read. */
    protected abstract Verdict markValue(T value, EarlierWork work);

    /** How many slips apart two values are, counting no further than 2. */
    protected int slipsBetween(T first, T second) {
        return first.equals(second) ? 0 : 2;
    }

    /** Says how the answer follows from earlier parts, so that an error in them is carried. */
    public S carriedFrom(Function<EarlierWork, T> fromEarlierParts) {
        follower = fromEarlierParts;
        return self();
    }

    /** Adds a mistake by the answer that it leads to; add the likeliest first. */
    public S mistake(String mistake, T leadsTo) {
        mistakes.add(new Faulty<>(mistake, leadsTo));
        return self();
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public S minorMistake(String mistake, T leadsTo) {
        confusions.add(new Faulty<>(mistake, leadsTo));
        return mistake(mistake, leadsTo);
    }

    /** Gives the worked solution; its last step states the answer. */
    public S withSteps(Supplier<List<Step>> steps) {
        working = steps;
        return self();
    }

    public S withWeight(int share) {
        weight = share;
        return self();
    }

    /** Its form field. One named "matches" would hide the form's method of that name, which accessibility tools call. */
    public String field() {
        return name.equals("matches") ? "matches.list" : name;
    }

    public Notation<T> notation() {
        return notation;
    }

    /** The student's value, to carry into a later part; the key if there is none. */
    public T read(EarlierWork work) {
        return notation.tryRead(work.answerTo(this).get(field())).orElse(key);
    }

    /** For a shape that marks item by item, the typed items that the marks belong to, as they are printed. */
    public List<String> items(RawAnswer typed) {
        return List.of();
    }

    protected T keyValue() {
        return key;
    }

    /** What the student's own earlier parts lead to. */
    protected T followed(EarlierWork work) {
        return Cell.unlessStuck(() -> follower.apply(work)).orElse(key);
    }

    /** The mistakes that this problem exposes. */
    protected List<Faulty<T>> mistakes() {
        return mistakes.stream()
                .filter(faulty -> slipsBetween(faulty.value(), key) > 0)
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int weight() {
        return weight;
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
        return notation.whyUnreadable(typed.get(field()))
                .map(reason -> Map.of(field(), reason))
                .orElse(Map.of());
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return notation.tryRead(typed.get(field()))
                .map(value -> markValue(value, work))
                .orElseGet(Verdict::blank);
    }

    @Override
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(working.get());
        Step last = steps.isEmpty()
                ? Step.of(Text.of("step.answer", notation.writer().apply(key)))
                : steps.remove(steps.size() - 1);
        steps.add(last.filling(field()));
        return steps;
    }

    @Override
    public List<String> knownMistakes() {
        return mistakes.stream().map(Faulty::mistake).toList();
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return mistakes().stream()
                .filter(faulty -> !confusions.contains(faulty))
                .map(faulty -> new ExposedMistake(
                        faulty.mistake(),
                        slipsBetween(faulty.value(), key) == 1,
                        () -> RawAnswer.of(field(), notation.writer().apply(faulty.value()))))
                .toList();
    }
}

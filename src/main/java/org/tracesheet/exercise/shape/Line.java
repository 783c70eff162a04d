package org.tracesheet.exercise.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tracesheet.exercise.Part;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.Trap;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.Verdict;
import org.tracesheet.exercise.Work;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * A part that is typed on one line in some {@link Notation}. A kind builds it up in {@code pose}; nothing changes it
 * afterwards.
 *
 * @param <T> the value typed
 * @param <S> the shape itself, so that calls chain
 */
public abstract class Line<T, S extends Line<T, S>> implements Part {

    /** What a student who makes a mistake arrives at. */
    protected record Faulty<T>(String mistake, T value) {}

    private final String name;
    private final Notation<T> notation;
    private final T key;
    private final List<Faulty<T>> mistakes = new ArrayList<>();
    private final List<Faulty<T>> confusions = new ArrayList<>();
    private int weight = 1;
    private Function<Work, T> follower;
    private Supplier<List<Step>> working = List::of;

    protected Line(String name, Notation<T> notation, T key) {
        this.name = name;
        this.notation = notation;
        this.key = key;
        this.follower = work -> key;
    }

    protected abstract S self();

    /** Marks a value that could be read. */
    protected abstract Verdict markValue(T value, Work work);

    /** How many slips apart two values are, counting no further than 2. */
    protected int slipsBetween(T first, T second) {
        return first.equals(second) ? 0 : 2;
    }

    /** Says how the answer follows from earlier parts, so that an error in them is carried. */
    public S following(Function<Work, T> fromEarlierParts) {
        follower = fromEarlierParts;
        return self();
    }

    /** Adds a mistake by the answer that it leads to; add the likeliest first. */
    public S mistake(String mistake, T leadsTo) {
        mistakes.add(new Faulty<>(mistake, leadsTo));
        return self();
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public S confusion(String mistake, T leadsTo) {
        confusions.add(new Faulty<>(mistake, leadsTo));
        return mistake(mistake, leadsTo);
    }

    /** Gives the worked solution; its last step states the answer. */
    public S worked(Supplier<List<Step>> steps) {
        working = steps;
        return self();
    }

    public S weighing(int share) {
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
    public T read(Work work) {
        return notation.tryRead(work.typedFor(this).get(field())).orElse(key);
    }

    /** For a shape that marks item by item, the typed items that the marks belong to, as they are printed. */
    public List<String> items(Typed typed) {
        return List.of();
    }

    protected T keyValue() {
        return key;
    }

    /** What the student's own earlier parts lead to. */
    protected T followed(Work work) {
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
        return notation.json().apply(key);
    }

    @Override
    public Typed type(JsonNode answer) {
        return Typed.of(field(), notation.typist().apply(answer));
    }

    @Override
    public Map<String, Text> unreadable(Typed typed) {
        return notation.objection(typed.get(field()))
                .map(reason -> Map.of(field(), reason))
                .orElse(Map.of());
    }

    @Override
    public Verdict mark(Typed typed, Work work) {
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
    public List<String> recognised() {
        return mistakes.stream().map(Faulty::mistake).toList();
    }

    @Override
    public List<Trap> traps() {
        return mistakes().stream()
                .filter(faulty -> !confusions.contains(faulty))
                .map(faulty -> new Trap(
                        faulty.mistake(),
                        slipsBetween(faulty.value(), key) == 1,
                        () -> Typed.of(field(), notation.writer().apply(faulty.value()))))
                .toList();
    }
}

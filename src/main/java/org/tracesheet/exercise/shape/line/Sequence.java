package org.tracesheet.exercise.shape.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.language.Text;

/**
 * Numbers, words or tuples in order, typed on one line so that nothing gives their number away. Like a grid it has a
 * rule, which carries an error on, and faulty twins of that rule. Each wrong item cancels a right one.
 */
public final class Sequence<T> extends LinePart<List<T>, Sequence<T>> {

    /** In fewer items, allowing for a stray slip would let a mistake explain almost anything. */
    private static final int FEWEST_ITEMS_FOR_A_STRAY = 6;

    /** The items that may come next; none at the end. Like a {@code Rule}, it need not guard against wild values. */
    @FunctionalInterface
    public interface NextItems<T> {
        List<T> after(List<T> before);
    }

    private final NextItems<T> rule;
    private final Map<String, NextItems<T>> twins = new HashMap<>();
    private BiFunction<List<T>, T, Optional<Text>> whyNot = (before, item) -> Optional.empty();

    private Sequence(String name, Notation<List<T>> notation, List<T> key, NextItems<T> rule) {
        super(name, notation, key);
        this.rule = rule;
        withWeight(4);
    }

    public static <T> Sequence<T> of(String name, Notation<List<T>> notation, List<T> key, NextItems<T> rule) {
        return new Sequence<>(name, notation, key, rule);
    }

    /** Adds a mistake by its faulty rule; add the likeliest first. */
    public Sequence<T> mistakeRule(String mistake, NextItems<T> faulty) {
        List<T> run = new ArrayList<>();
        for (List<T> next = options(faulty, run); !next.isEmpty(); next = options(faulty, run)) {
            run.add(next.get(0));
        }
        twins.put(mistake, faulty);
        return mistake(mistake, run);
    }

    /** Says why an item cannot follow the right items before it. */
    public Sequence<T> whyWrong(BiFunction<List<T>, T, Text> reason) {
        whyNot = reason.andThen(Optional::of);
        return this;
    }

    @Override
    public List<String> items(RawAnswer typed) {
        return notation().tryRead(typed.get(field())).stream()
                .flatMap(List::stream)
                .map(item -> notation().writer().apply(List.of(item)))
                .toList();
    }

    @Override
    protected Sequence<T> self() {
        return this;
    }

    @Override
    protected int slipsBetween(List<T> first, List<T> second) {
        return first.size() != second.size()
                ? 2
                : (int) IntStream.range(0, first.size())
                        .filter(i -> !first.get(i).equals(second.get(i)))
                        .limit(2)
                        .count();
    }

    @Override
    protected Verdict markValue(List<T> items, EarlierWork work) {
        if (items.isEmpty()) {
            return Verdict.whole(Mark.WRONG, List.of(), List.of(Text.of("set.not-empty")));
        }
        List<T> followed = followed(work);
        List<Mark> marks = marks(items, followed);
        int wanted = (marks.contains(Mark.CARRIED) ? followed : keyValue()).size();
        Tally tally = Tally.of(Tally.Formula.SEQUENCE, Math.max(wanted, items.size()), marks);
        int slip = marks.indexOf(Mark.WRONG);
        if (slip < 0 && items.size() >= wanted) {
            return new Verdict(tally, marks, List.of(), List.of(), List.of());
        }
        Text remark = slip < 0 ? Text.of("sequence.unfinished") : objection(items, slip);
        return new Verdict(tally, marks, diagnose(items, marks), List.of(), List.of(remark));
    }

    private List<Mark> marks(List<T> items, List<T> followed) {
        List<T> key = keyValue();
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            T item = items.get(i);
            if (i < key.size() && options(rule, key.subList(0, i)).contains(item)) {
                marks.add(Mark.CORRECT);
            } else if (follows(rule, items, i) || follows(copying(followed), items, i)) {
                marks.add(Mark.CARRIED);
            } else {
                marks.add(marks.contains(Mark.WRONG) && endsLikeTheKey(items, i) ? Mark.CORRECT : Mark.WRONG);
            }
        }
        return marks;
    }

    /** An item left out or put in moves all the later ones, and that alone does not make them wrong. */
    private boolean endsLikeTheKey(List<T> items, int from) {
        List<T> key = keyValue();
        int rest = items.size() - from;
        return rest < key.size()
                && items.subList(from, items.size()).equals(key.subList(key.size() - rest, key.size()));
    }

    private Text objection(List<T> items, int slip) {
        List<T> before = items.subList(0, slip);
        if (options(rule, before).isEmpty()) {
            return Text.of("sequence.overruns", slip);
        }
        Text where = Text.of("sequence.first-wrong", slip + 1);
        return Cell.unlessStuck(() -> whyNot.apply(before, items.get(slip)))
                .flatMap(reason -> reason)
                .map(reason -> Text.of("both", where, reason))
                .orElse(where);
    }

    private List<Verdict.Diagnosis> diagnose(List<T> items, List<Mark> marks) {
        int wrong = Collections.frequency(marks, Mark.WRONG);
        int mostStrays = wrong > 1 && items.size() >= FEWEST_ITEMS_FOR_A_STRAY ? 1 : 0;
        for (int allowed = 0; allowed <= mostStrays; allowed++) {
            List<Verdict.Diagnosis> fits = new ArrayList<>();
            for (Faulty<List<T>> faulty : mistakes()) {
                if (faulty.value().equals(items) || (wrong > 0 && strays(faulty, items) <= allowed)) {
                    fits.add(Verdict.Diagnosis.of(faulty.mistake()));
                }
            }
            if (!fits.isEmpty()) {
                return fits;
            }
        }
        return List.of();
    }

    /** The items that a mistake leaves unexplained: a slip may have been carried on, or made in copying. */
    private long strays(Faulty<List<T>> faulty, List<T> items) {
        NextItems<T> copy = copying(faulty.value());
        return Stream.of(copy, twins.getOrDefault(faulty.mistake(), copy))
                .mapToLong(twin -> IntStream.range(0, items.size())
                        .filter(i -> !follows(twin, items, i))
                        .limit(2)
                        .count())
                .min()
                .orElseThrow();
    }

    private boolean follows(NextItems<T> nextItems, List<T> items, int index) {
        return options(nextItems, items.subList(0, index)).contains(items.get(index));
    }

    /** Gives up on a run far longer than the key, so that no rule and no answer keeps the marker busy. */
    private List<T> options(NextItems<T> nextItems, List<T> before) {
        return before.size() > 2 * keyValue().size() + 10
                ? List.of()
                : Cell.unlessStuck(() -> nextItems.after(before)).orElse(List.of());
    }

    private static <T> NextItems<T> copying(List<T> model) {
        return before -> before.size() < model.size() ? List.of(model.get(before.size())) : List.of();
    }
}

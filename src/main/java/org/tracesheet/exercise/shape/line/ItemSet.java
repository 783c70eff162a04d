package org.tracesheet.exercise.shape.line;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.language.Text;

/** A set of numbers or words, typed in any order. Each item found earns its share; each one too many cancels one. */
public final class ItemSet<T> extends LinePart<List<T>, ItemSet<T>> {

    private Predicate<T> ignored = item -> false;
    private Function<T, Text> whyWrong = item -> Text.of("set.does-not-belong", item);

    private ItemSet(String name, Notation<List<T>> notation, List<T> key) {
        super(name, notation, key, 2);
    }

    public static <T> ItemSet<T> of(String name, Notation<List<T>> notation, List<T> key) {
        return new ItemSet<>(name, notation, key);
    }

    /** Leaves unmarked the items that are neither needed nor wrong. */
    public ItemSet<T> ignoring(Predicate<T> harmless) {
        ignored = harmless;
        return this;
    }

    /** Says why an item does not belong. */
    public ItemSet<T> whyWrong(Function<T, Text> reason) {
        whyWrong = reason;
        return this;
    }

    @Override
    public List<String> items(RawAnswer typed) {
        return counted(valueIn(typed).orElse(List.of())).stream()
                .map(item -> write(List.of(item)))
                .toList();
    }

    /** A slip adds an item, drops one or changes one. */
    @Override
    int slipsBetween(List<T> first, List<T> second) {
        return Math.min(
                2, Math.max(minus(first, second).size(), minus(second, first).size()));
    }

    @Override
    Verdict markValue(List<T> typed, EarlierWork work) {
        List<T> items = counted(typed);
        List<T> carried = counted(carriedValue(work));
        if (items.isEmpty()) {
            Mark mark = Mark.of(key.isEmpty(), carried.isEmpty());
            return mark == Mark.WRONG
                    ? Verdict.wrong(diagnose(items), List.of(Text.of("set.not-empty")))
                    : Verdict.whole(mark);
        }
        List<Mark> marks = items.stream()
                .map(item -> Mark.of(key.contains(item), carried.contains(item)))
                .toList();
        List<T> missed = minus(key, items);
        // An item that the student's own earlier work hides is carried too, though it is not there to be marked.
        List<Mark> tallied = new ArrayList<>(marks);
        minus(missed, carried).forEach(item -> tallied.add(Mark.CARRIED));
        int asked = Math.max(1, key.size() + Collections.frequency(marks, Mark.CARRIED));
        Tally tally = Tally.of(Tally.Formula.SET, asked, tallied);
        List<Text> remarks = new ArrayList<>();
        minus(minus(items, key), carried).stream().limit(1).map(whyWrong).forEach(remarks::add);
        missed.stream().filter(carried::contains).limit(1).forEach(item -> remarks.add(Text.of("set.missed", item)));
        return new Verdict(tally, marks, remarks.isEmpty() ? List.of() : diagnose(items), List.of(), remarks);
    }

    private List<Verdict.Diagnosis> diagnose(List<T> items) {
        return diagnose(slipsBetween(items, key) > 1, mistake -> strays(counted(mistake.effect()), items));
    }

    /**
     * Extra items are a slip only if something else of the mistake is there, and not if all the items are right: a
     * student who stops half-way has not thereby made the mistake of stopping at the first.
     */
    private int strays(List<T> faulty, List<T> items) {
        int slips = slipsBetween(faulty, items);
        int extra = minus(items, faulty).size();
        return slips == 0 || (extra < items.size() && !(extra > 0 && key.containsAll(items))) ? slips : UNEXPLAINED;
    }

    private List<T> counted(List<T> items) {
        return items.stream().distinct().filter(ignored.negate()).toList();
    }

    private static <T> List<T> minus(List<T> items, List<T> others) {
        return items.stream()
                .filter(Predicate.not(Set.copyOf(others)::contains))
                .toList();
    }
}

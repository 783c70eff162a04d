package org.tracesheet.exercise.shape.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
    private Function<T, Text> whyNot = item -> Text.of("set.does-not-belong", item);

    private ItemSet(String name, Notation<List<T>> notation, List<T> key) {
        super(name, notation, key);
        withWeight(2);
    }

    public static <T> ItemSet<T> of(String name, Notation<List<T>> notation, List<T> key) {
        return new ItemSet<>(name, notation, key);
    }

    /** Passes over items that are neither needed nor wrong. */
    public ItemSet<T> ignoring(Predicate<T> harmless) {
        ignored = harmless;
        return this;
    }

    /** Says why an item does not belong. */
    public ItemSet<T> whyWrong(Function<T, Text> reason) {
        whyNot = reason;
        return this;
    }

    @Override
    public List<String> items(RawAnswer typed) {
        return notation().tryRead(typed.get(field())).stream()
                .flatMap(items -> counted(items).stream())
                .map(item -> notation().writer().apply(List.of(item)))
                .toList();
    }

    @Override
    protected ItemSet<T> self() {
        return this;
    }

    /** A slip adds an item, drops one or changes one. */
    @Override
    protected int slipsBetween(List<T> first, List<T> second) {
        return Math.min(
                2,
                Math.max(outside(first, second).size(), outside(second, first).size()));
    }

    @Override
    protected Verdict markValue(List<T> typed, EarlierWork work) {
        List<T> items = counted(typed);
        List<T> key = keyValue();
        List<T> followed = counted(followed(work));
        if (items.isEmpty()) {
            Mark mark = key.isEmpty() ? Mark.CORRECT : followed.isEmpty() ? Mark.CARRIED : Mark.WRONG;
            return mark == Mark.WRONG
                    ? Verdict.whole(mark, diagnose(items), List.of(Text.of("set.not-empty")))
                    : Verdict.whole(mark, List.of(), List.of());
        }
        List<Mark> marks = items.stream()
                .map(item -> key.contains(item) ? Mark.CORRECT : followed.contains(item) ? Mark.CARRIED : Mark.WRONG)
                .collect(Collectors.toCollection(ArrayList::new));
        // An item that the student's own earlier work hides is carried too, though it is not there to be marked.
        List<Mark> tallied = new ArrayList<>(marks);
        List<T> missed = outside(key, items);
        missed.stream().filter(item -> !followed.contains(item)).forEach(item -> tallied.add(Mark.CARRIED));
        int asked = Math.max(1, key.size() + Collections.frequency(marks, Mark.CARRIED));
        Tally tally = Tally.of(Tally.Formula.SET, asked, tallied);
        List<Text> remarks = new ArrayList<>();
        outside(outside(items, key), followed).stream().limit(1).map(whyNot).forEach(remarks::add);
        missed.stream().filter(followed::contains).limit(1).forEach(item -> remarks.add(Text.of("set.missed", item)));
        return new Verdict(tally, marks, remarks.isEmpty() ? List.of() : diagnose(items), List.of(), remarks);
    }

    private List<Verdict.Diagnosis> diagnose(List<T> items) {
        List<Faulty<List<T>>> fits = mistakes().stream()
                .filter(faulty -> slipsBetween(counted(faulty.value()), items) == 0)
                .toList();
        if (fits.isEmpty() && slipsBetween(items, keyValue()) > 1) {
            fits = mistakes().stream()
                    .filter(faulty -> fitsButForAStray(counted(faulty.value()), items))
                    .toList();
        }
        return fits.stream()
                .map(faulty -> Verdict.Diagnosis.of(faulty.mistake()))
                .toList();
    }

    /** One more right item is no slip: a student who stops half-way has not thereby stopped at the first. */
    private boolean fitsButForAStray(List<T> faulty, List<T> items) {
        List<T> strays = outside(items, faulty);
        return slipsBetween(faulty, items) == 1
                && strays.size() < items.size()
                && !(keyValue().containsAll(items) && !strays.isEmpty());
    }

    private List<T> counted(List<T> items) {
        return items.stream().distinct().filter(ignored.negate()).toList();
    }

    private static <T> List<T> outside(List<T> items, List<T> others) {
        Set<T> known = new HashSet<>(others);
        return items.stream().filter(item -> !known.contains(item)).toList();
    }
}

package org.tracesheet.exercise.shape.line;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;
import static org.tracesheet.exercise.marking.RuleStuckException.unlessStuck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.KnownMistakes;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.language.Text;

/**
 * Numbers, words or tuples in order, typed on one line so that nothing gives their number away. Like a grid, it has a
 * rule that finds carried errors, and faulty rules that recognise mistakes. Each wrong item cancels a right one.
 */
public final class Sequence<T> extends LinePart<List<T>, Sequence<T>> {

    /** A rule: the items that may come next, or none at the end. It need not guard against wild values. */
    @FunctionalInterface
    public interface NextItems<T> {
        List<T> after(List<T> before);
    }

    private final NextItems<T> rule;
    private final Map<String, NextItems<T>> faultyRules = new HashMap<>();
    private BiFunction<List<T>, T, Optional<Text>> whyWrong = (before, item) -> Optional.empty();

    private Sequence(String name, Notation<List<T>> notation, List<T> key, NextItems<T> rule) {
        super(name, notation, key, 4);
        this.rule = rule;
    }

    public static <T> Sequence<T> of(String name, Notation<List<T>> notation, List<T> key, NextItems<T> rule) {
        return new Sequence<>(name, notation, key, rule);
    }

    /** Adds a mistake by its faulty rule, so that it is recognised after a slip too; add the likeliest first. */
    public Sequence<T> mistakeRule(String mistake, NextItems<T> faulty) {
        List<T> run = new ArrayList<>();
        for (List<T> next = options(faulty, run); !next.isEmpty(); next = options(faulty, run)) {
            run.add(next.get(0));
        }
        faultyRules.put(mistake, faulty);
        return mistake(mistake, run);
    }

    /** Says why an item cannot follow the right items before it. */
    public Sequence<T> whyWrong(BiFunction<List<T>, T, Text> reason) {
        whyWrong = reason.andThen(Optional::of);
        return this;
    }

    @Override
    public List<String> items(RawAnswer typed) {
        return valueIn(typed).orElse(List.of()).stream()
                .map(item -> write(List.of(item)))
                .toList();
    }

    @Override
    int slipsBetween(List<T> first, List<T> second) {
        return first.size() == second.size() ? countBreaches(copying(first), second) : 2;
    }

    @Override
    Verdict markValue(List<T> items, EarlierWork work) {
        if (items.isEmpty()) {
            return Verdict.wrong(List.of(), List.of(Text.of("set.not-empty")));
        }
        List<T> carried = carriedValue(work);
        List<Mark> marks = marks(items, carried);
        int wanted = (marks.contains(Mark.CARRIED) ? carried : key).size();
        Tally tally = Tally.of(Tally.Formula.SEQUENCE, Math.max(wanted, items.size()), marks);
        int firstWrong = marks.indexOf(Mark.WRONG);
        if (firstWrong < 0 && items.size() >= wanted) {
            return Verdict.of(tally, marks);
        }
        List<Verdict.Diagnosis> diagnoses = diagnose(
                KnownMistakes.allowsStray(items.size(), tally.wrong()),
                mistake -> mistake.effect().equals(items) ? 0 : firstWrong < 0 ? UNEXPLAINED : strays(mistake, items));
        Text remark = firstWrong < 0 ? Text.of("sequence.unfinished") : remarkOn(items, firstWrong);
        return new Verdict(tally, marks, diagnoses, List.of(), List.of(remark));
    }

    private List<Mark> marks(List<T> items, List<T> carried) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (i < key.size() && options(rule, key.subList(0, i)).contains(items.get(i))) {
                marks.add(Mark.CORRECT);
            } else if (follows(rule, items, i) || follows(copying(carried), items, i)) {
                marks.add(Mark.CARRIED);
            } else {
                marks.add(marks.contains(Mark.WRONG) && endsLikeTheKey(items, i) ? Mark.CORRECT : Mark.WRONG);
            }
        }
        return marks;
    }

    /** An item left out or put in moves all the later ones, and that alone does not make them wrong. */
    private boolean endsLikeTheKey(List<T> items, int from) {
        int rest = items.size() - from;
        return rest < key.size()
                && items.subList(from, items.size()).equals(key.subList(key.size() - rest, key.size()));
    }

    private Text remarkOn(List<T> items, int firstWrong) {
        List<T> before = items.subList(0, firstWrong);
        if (options(rule, before).isEmpty()) {
            return Text.of("sequence.overruns", firstWrong);
        }
        Text where = Text.of("sequence.first-wrong", firstWrong + 1);
        return unlessStuck(() -> whyWrong.apply(before, items.get(firstWrong)))
                .flatMap(reason -> reason)
                .map(reason -> Text.of("both", where, reason))
                .orElse(where);
    }

    /** A stray slip may have been carried on by the faulty rule, or made in copying the finished list. */
    private int strays(KnownMistakes.Mistake<List<T>> mistake, List<T> items) {
        NextItems<T> copied = copying(mistake.effect());
        NextItems<T> faulty = faultyRules.getOrDefault(mistake.diagnosis().mistake(), copied);
        return Math.min(countBreaches(copied, items), countBreaches(faulty, items));
    }

    /** How many items do not follow by a rule, counting no further than 2. */
    private int countBreaches(NextItems<T> next, List<T> items) {
        return (int) IntStream.range(0, items.size())
                .filter(i -> !follows(next, items, i))
                .limit(2)
                .count();
    }

    private boolean follows(NextItems<T> next, List<T> items, int index) {
        return options(next, items.subList(0, index)).contains(items.get(index));
    }

    /** Gives up on a run far longer than the key, so that no rule and no answer keeps the marker busy. */
    private List<T> options(NextItems<T> next, List<T> before) {
        return before.size() > 2 * key.size() + 10
                ? List.of()
                : unlessStuck(() -> next.after(before)).orElse(List.of());
    }

    /** The rule of copying a list item by item. */
    private static <T> NextItems<T> copying(List<T> model) {
        return before -> before.size() < model.size() ? List.of(model.get(before.size())) : List.of();
    }
}

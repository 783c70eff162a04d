package org.tracesheet.exercise.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.Trap;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.Work;

/**
 * A search to be traced: its key, its rule and the rule's faulty twins. It gives two parts, the shifts tried and the
 * symbols compared at each, which the page shows as one table.
 *
 * <p>A kind builds it up in {@code pose}; nothing changes it afterwards.
 */
public final class ShiftTable {

    private final Trace key;
    private final Function<Typed, SearchRule> rule;
    private final SearchRule keyRule;
    private final Map<String, Function<Typed, SearchRule>> twins = new LinkedHashMap<>();
    private final Set<String> confusions = new HashSet<>();
    private final RunPart shifts = new RunPart(this, Column.SHIFTS);
    private final RunPart compared = new RunPart(this, Column.COMPARED);

    private ShiftTable(Trace key, Function<Typed, SearchRule> rule) {
        this.key = key;
        this.rule = rule;
        this.keyRule = rule.apply(Typed.NOTHING);
    }

    /** {@code rule} is handed the student's whole answer, so that it can search with the student's own tables. */
    public static ShiftTable of(Trace key, Function<Typed, SearchRule> rule) {
        return new ShiftTable(key, rule);
    }

    /** Adds a mistake; add the likeliest first. */
    public ShiftTable mistake(String name, Function<Typed, SearchRule> faulty) {
        twins.put(name, faulty);
        return this;
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public ShiftTable confusion(String name, Function<Typed, SearchRule> faulty) {
        confusions.add(name);
        return mistake(name, faulty);
    }

    public RunPart shifts() {
        return shifts;
    }

    public RunPart compared() {
        return compared;
    }

    public Trace key() {
        return key;
    }

    public Sliding sliding() {
        return keyRule.sliding();
    }

    /** How many rows the page has room for. It depends on the text alone, so it says nothing of the answer. */
    public int capacity() {
        return sliding().text().length();
    }

    /** The student's run, to carry into a later part: the rows if most are there, or else what the tables lead to. */
    public Trace read(Work work) {
        Typed typed = work.typedFor(compared);
        Reading reading = read(typed);
        return reading.isFinished() || reading.rowsLeftInKey() < reading.lines().size() / 2
                ? new Trace(reading.lines().stream().map(Reading.Line::own).toList())
                : rule.apply(typed).run();
    }

    /** The rows to draw for an answer, by their number in the table. */
    public Map<Integer, Trace.Row> drawn(Typed typed) {
        return read(typed).lines().stream()
                .collect(Collectors.toMap(
                        Reading.Line::index,
                        line -> line.written().circles().isPresent()
                                ? line.own()
                                : new Trace.Row(line.own().shift(), List.of(), false)));
    }

    /** A student with a wrong table may have searched with it or with the right one; the kinder reading counts. */
    Reading read(Typed typed) {
        List<Written> rows = Written.read(typed, sliding());
        Reading own = new Reading(rule.apply(typed), key, rows);
        Reading byKey = new Reading(keyRule, key, rows);
        return byKey.countWrong() < own.countWrong() || (byKey.countWrong() == 0 && isKey(rows)) ? byKey : own;
    }

    private boolean isKey(List<Written> rows) {
        return rows.stream()
                .map(row -> row.circles().map(Circles::count).orElse(0))
                .toList()
                .equals(key.compared());
    }

    Map<String, Function<Typed, SearchRule>> twins() {
        return twins;
    }

    List<Step> steps(Column column) {
        return new RunSteps(keyRule).all(key, column == Column.COMPARED);
    }

    /** The mistakes that spoil this column. Those about where the pattern goes spoil both. */
    List<Trap> traps(Column column) {
        List<Trap> traps = new ArrayList<>();
        twins.forEach((mistake, twin) -> {
            Trace run = confusions.contains(mistake)
                    ? key
                    : twin.apply(Typed.NOTHING).run();
            boolean differs = column == Column.SHIFTS ? !run.shifts().equals(key.shifts()) : !run.equals(key);
            int wrong = differs ? new Reading(keyRule, key, Written.of(run)).countWrong() : 0;
            if (wrong > 0) {
                traps.add(new Trap(
                        mistake, wrong == 1, () -> Written.typed(run, sliding().base())));
            }
        });
        return traps;
    }
}

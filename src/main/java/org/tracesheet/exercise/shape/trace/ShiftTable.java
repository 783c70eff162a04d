package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;

/**
 * A search to be traced: its key, its rule and the rule's faulty twins. It gives two parts, the shifts tried and the
 * symbols compared at each, which the page shows as one table.
 *
 * <p>A kind builds it up in {@code pose}; nothing changes it afterwards.
 */
public final class ShiftTable {

    private final Trace key;
    private final Function<RawAnswer, SearchRule> rule;
    private final SearchRule keyRule;
    private final Map<String, Function<RawAnswer, SearchRule>> twins = new LinkedHashMap<>();
    private final Set<String> confusions = new HashSet<>();
    private final ShiftTablePart shifts = new ShiftTablePart(this, ShiftColumn.SHIFTS);
    private final ShiftTablePart compared = new ShiftTablePart(this, ShiftColumn.COMPARED);

    private ShiftTable(Trace key, Function<RawAnswer, SearchRule> rule) {
        this.key = key;
        this.rule = rule;
        this.keyRule = rule.apply(RawAnswer.NOTHING);
    }

    /** {@code rule} is handed the student's whole answer, so that it can search with the student's own tables. */
    public static ShiftTable of(Trace key, Function<RawAnswer, SearchRule> rule) {
        return new ShiftTable(key, rule);
    }

    /** Adds a mistake; add the likeliest first. */
    public ShiftTable mistake(String name, Function<RawAnswer, SearchRule> faulty) {
        twins.put(name, faulty);
        return this;
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public ShiftTable minorMistake(String name, Function<RawAnswer, SearchRule> faulty) {
        confusions.add(name);
        return mistake(name, faulty);
    }

    public ShiftTablePart shifts() {
        return shifts;
    }

    public ShiftTablePart compared() {
        return compared;
    }

    public Trace key() {
        return key;
    }

    public SlidingPattern sliding() {
        return keyRule.sliding();
    }

    /** How many rows the page has room for. It depends on the text alone, so it says nothing of the answer. */
    public int capacity() {
        return sliding().text().length();
    }

    /** The student's run, to carry into a later part: the rows if most are there, or else what the tables lead to. */
    public Trace read(EarlierWork work) {
        RawAnswer typed = work.answerTo(compared);
        MarkedTrace reading = read(typed);
        return reading.isFinished() || reading.rowsLeftInKey() < reading.lines().size() / 2
                ? new Trace(
                        reading.lines().stream().map(MarkedTrace.MarkedRow::own).toList())
                : rule.apply(typed).run();
    }

    /** The rows to draw for an answer, by their number in the table. */
    public Map<Integer, Trace.Row> drawn(RawAnswer typed) {
        return read(typed).lines().stream()
                .collect(Collectors.toMap(
                        MarkedTrace.MarkedRow::index,
                        markedRow -> markedRow.written().circles().isPresent()
                                ? markedRow.own()
                                : new Trace.Row(markedRow.own().shift(), List.of(), false)));
    }

    /** A student with a wrong table may have searched with it or with the right one; the kinder reading counts. */
    MarkedTrace read(RawAnswer typed) {
        List<WrittenRow> rows = WrittenRow.read(typed, sliding());
        MarkedTrace own = new MarkedTrace(rule.apply(typed), key, rows);
        MarkedTrace byKey = new MarkedTrace(keyRule, key, rows);
        return byKey.countWrong() < own.countWrong() || (byKey.countWrong() == 0 && isKey(rows)) ? byKey : own;
    }

    private boolean isKey(List<WrittenRow> rows) {
        return rows.stream()
                .map(row -> row.circles().map(Circles::count).orElse(0))
                .toList()
                .equals(key.compared());
    }

    Map<String, Function<RawAnswer, SearchRule>> twins() {
        return twins;
    }

    List<Step> steps(ShiftColumn column) {
        return new SearchSteps(keyRule).all(key, column == ShiftColumn.COMPARED);
    }

    /** The mistakes that spoil this column. Those about where the pattern goes spoil both. */
    List<ExposedMistake> traps(ShiftColumn column) {
        List<ExposedMistake> traps = new ArrayList<>();
        twins.forEach((mistake, twin) -> {
            Trace run = confusions.contains(mistake)
                    ? key
                    : twin.apply(RawAnswer.NOTHING).run();
            boolean differs = column == ShiftColumn.SHIFTS ? !run.shifts().equals(key.shifts()) : !run.equals(key);
            int wrong = differs ? new MarkedTrace(keyRule, key, WrittenRow.of(run)).countWrong() : 0;
            if (wrong > 0) {
                traps.add(new ExposedMistake(
                        mistake,
                        wrong == 1,
                        () -> WrittenRow.typed(run, sliding().base())));
            }
        });
        return traps;
    }
}

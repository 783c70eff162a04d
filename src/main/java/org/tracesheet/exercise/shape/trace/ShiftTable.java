package org.tracesheet.exercise.shape.trace;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.KnownMistakes;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Verdict;

/**
 * A search to be traced: its key, its {@link SearchRule}, and faulty rules that recognise mistakes. It gives two parts,
 * the shifts tried and the symbols compared at each, which the page shows as one table.
 *
 * <p>A kind builds it up in {@code pose}; nothing changes it afterwards.
 */
public final class ShiftTable {

    final KnownMistakes<Function<RawAnswer, SearchRule>> mistakes = new KnownMistakes<>();

    /** The rule with the right tables. */
    final SearchRule keyRule;

    private final Trace key;
    private final Function<RawAnswer, SearchRule> rule;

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
        mistakes.add(Verdict.Diagnosis.of(name), faulty, false);
        return this;
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public ShiftTable minorMistake(String name, Function<RawAnswer, SearchRule> faulty) {
        mistakes.add(Verdict.Diagnosis.of(name), faulty, true);
        return this;
    }

    public ShiftTablePart shifts() {
        return new ShiftTablePart(this, ShiftColumn.SHIFTS);
    }

    public ShiftTablePart compared() {
        return new ShiftTablePart(this, ShiftColumn.COMPARED);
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
        RawAnswer typed = work.answerTo(compared());
        MarkedTrace trace = mark(typed);
        return trace.isFinished() || trace.rowsLeftInKey() < trace.rows.size() / 2
                ? new Trace(trace.rows.stream().map(MarkedTrace.MarkedRow::own).toList())
                : rule.apply(typed).run();
    }

    /** The rows to draw for an answer, by their number in the table. */
    public Map<Integer, Trace.Row> drawn(RawAnswer typed) {
        return mark(typed).rows.stream()
                .collect(Collectors.toMap(MarkedTrace.MarkedRow::index, MarkedTrace.MarkedRow::drawn));
    }

    /** A student with a wrong table may have searched with it or with the right one; the kinder marking counts. */
    MarkedTrace mark(RawAnswer typed) {
        List<WrittenRow> rows = WrittenRow.read(typed, sliding());
        MarkedTrace own = new MarkedTrace(rule.apply(typed), key, rows);
        MarkedTrace byKey = new MarkedTrace(keyRule, key, rows);
        List<Integer> counts = rows.stream()
                .map(row -> row.circles().map(Circles::count).orElse(0))
                .toList();
        boolean isKey = byKey.countWrong() == 0 && counts.equals(key.compared());
        return isKey || byKey.countWrong() < own.countWrong() ? byKey : own;
    }
}

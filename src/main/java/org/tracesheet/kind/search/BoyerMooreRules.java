package org.tracesheet.kind.search;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.tracesheet.algorithm.ShiftTables;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.trace.SearchRule;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.language.Text;

/** The rule of a Boyer–Moore search, in which two tables each offer a shift, and its faulty variants. */
final class BoyerMooreRules {

    private final SlidingPattern sliding;
    private final Word alphabet;
    private final int[] last;
    private final int[] good;

    BoyerMooreRules(SlidingPattern sliding) {
        this.sliding = sliding;
        this.alphabet = sliding.pattern().plus(sliding.text()).alphabet();
        this.last = ShiftTables.lastOccurrence(sliding.pattern(), alphabet);
        this.good = ShiftTables.goodSuffix(sliding.pattern());
    }

    Grid lastTable() {
        return BadCharacterKind.table("last", sliding.pattern(), alphabet, sliding.base());
    }

    Grid goodTable() {
        return GoodSuffixKind.table("good", sliding.pattern(), sliding.base());
    }

    /** The search that makes this choice between the bad-character shift and the good-suffix shift. */
    SearchRule taking(IntBinaryOperator choice) {
        return SearchRule.of(
                sliding, row -> row.shift() + choice.applyAsInt(badShift(row), good[mismatch(row)]), this::reason);
    }

    /** A mistake: tries the right shifts, but compares from the left. */
    SearchRule comparingFromTheLeft() {
        SearchRule right = taking(Math::max);
        return right.withScan((shift, previous) -> sliding.untilMismatch(
                        shift, sliding.window(shift).stream().sorted().toList()))
                .withMove(row -> right.move().applyAsInt(right.rowAt(row.shift(), null)));
    }

    /** The position in the pattern at which the comparing stopped. */
    private static int mismatch(Trace.Row row) {
        return SlidingPattern.last(row) - row.shift();
    }

    private int badShift(Trace.Row row) {
        return row.match() ? 0 : mismatch(row) - last[column(row)];
    }

    private int column(Trace.Row row) {
        return alphabet.indexOf(sliding.text().at(SlidingPattern.last(row)));
    }

    private Step reason(Trace.Row row) {
        int j = mismatch(row);
        String goodCell = goodTable().layout().field(0, j);
        if (row.match()) {
            return Step.of(Text.of("boyer-moore-trace.step.match", good[j])).highlighting(List.of(goodCell));
        }
        int lastPosition = last[column(row)] + sliding.base();
        Object position = lastPosition < 0 ? "(" + Numerals.show(lastPosition) + ")" : lastPosition;
        Word symbol = alphabet.symbol(column(row));
        String bad = Numerals.show(badShift(row));
        int move = Math.max(badShift(row), good[j]);
        return Step.of(Text.of("boyer-moore-trace.step.move", j + sliding.base(), symbol, position, bad, good[j], move))
                .highlighting(List.of(goodCell, lastTable().layout().field(0, column(row))));
    }
}

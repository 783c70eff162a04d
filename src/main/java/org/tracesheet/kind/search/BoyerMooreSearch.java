package org.tracesheet.kind.search;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.tracesheet.algorithm.ShiftTables;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.trace.SearchRule;
import org.tracesheet.exercise.trace.Sliding;
import org.tracesheet.language.Text;

/** The step of Boyer–Moore: two rules each offer a shift. */
final class BoyerMooreSearch {

    private final Sliding sliding;
    private final Word alphabet;
    private final int[] last;
    private final int[] good;

    BoyerMooreSearch(Sliding sliding) {
        this.sliding = sliding;
        this.alphabet = sliding.pattern().plus(sliding.text()).alphabet();
        this.last = ShiftTables.lastOccurrence(sliding.pattern(), alphabet);
        this.good = ShiftTables.goodSuffix(sliding.pattern());
    }

    Grid lastTable() {
        return BadCharacter.table("last", sliding.pattern(), alphabet, sliding.base());
    }

    Grid goodTable() {
        return GoodSuffix.table("good", sliding.pattern(), sliding.base());
    }

    /** The search that makes this choice between the bad-character shift and the good-suffix shift. */
    SearchRule taking(IntBinaryOperator choice) {
        return SearchRule.of(
                sliding, row -> row.shift() + choice.applyAsInt(badShift(row), good[mismatch(row)]), this::reason);
    }

    /** Tries the right shifts, but circles the symbols from the wrong end. */
    SearchRule comparingFromTheLeft() {
        SearchRule right = taking(Math::max);
        return right.scanning((shift, previous) -> sliding.untilMismatch(
                        shift, sliding.window(shift).stream().sorted().toList()))
                .moving(row -> right.move().applyAsInt(right.rowAt(row.shift(), null)));
    }

    /** The position in the pattern at which the comparing stopped. */
    private static int mismatch(Trace.Row row) {
        return Sliding.last(row) - row.shift();
    }

    private int badShift(Trace.Row row) {
        return row.match() ? 0 : mismatch(row) - last[column(row)];
    }

    private int column(Trace.Row row) {
        return alphabet.indexOf(sliding.text().at(Sliding.last(row)));
    }

    private Step reason(Trace.Row row) {
        int j = mismatch(row);
        String goodCell = goodTable().layout().field(0, j);
        if (row.match()) {
            return Step.of(Text.of("boyer-moore-trace.step.match", good[j])).lighting(List.of(goodCell));
        }
        int lastPosition = last[column(row)] + sliding.base();
        return Step.of(Text.of(
                        "boyer-moore-trace.step.move",
                        j + sliding.base(),
                        alphabet.symbol(column(row)),
                        lastPosition < 0 ? "(" + Numerals.show(lastPosition) + ")" : lastPosition,
                        Numerals.show(badShift(row)),
                        good[j],
                        Math.max(badShift(row), good[j])))
                .lighting(List.of(goodCell, lastTable().layout().field(0, column(row))));
    }
}

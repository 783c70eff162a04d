package org.tracesheet.kind.search;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.trace.SearchRule;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.kind.prefix.TableConvention;
import org.tracesheet.language.Text;

/**
 * The rule of a Knuth–Morris–Pratt search and its faulty variants.
 *
 * @param cells the failure table to search with, in the given convention: the key's or a student's
 */
record KmpRules(SlidingPattern sliding, TableConvention convention, Grid grid, List<Integer> cells) {

    SearchRule right() {
        return new SearchRule(sliding, this::resume, row -> move(row, this::kept), this::reason);
    }

    /** Moves as it should, but compares the kept border again. */
    SearchRule rechecking() {
        return right().withScan((shift, previous) -> sliding.untilMismatch(shift, sliding.window(shift)));
    }

    SearchRule forgettingBorders() {
        return keeping(matched -> Math.min(matched - 1, 0));
    }

    SearchRule restartingAfterAMatch() {
        return keeping(matched -> matched == sliding.pattern().length() ? 0 : kept(matched));
    }

    /** Reads the cell next to the right one: under the mismatch in π, and before it in a next table. */
    SearchRule readingTheNeighbour() {
        int slip = convention.firstLength() == 1 ? 1 : -1;
        return keeping(matched -> matched == 0 || matched == sliding.pattern().length()
                ? kept(matched)
                : Math.min(matched - 1, kept(matched + slip)));
    }

    SearchRule tryingEveryShift() {
        return rechecking().withMove(row -> row.shift() + 1);
    }

    private SearchRule keeping(IntUnaryOperator kept) {
        return right().withMove(row -> move(row, kept));
    }

    /** The positions compared at a shift. They resume where the last row stopped, as the search never goes back. */
    private List<Integer> resume(int shift, Trace.@Nullable Row previous) {
        int from = previous == null ? 0 : previous.shift() + matched(previous);
        List<Integer> unread =
                sliding.window(shift).stream().filter(at -> at >= from).toList();
        return sliding.untilMismatch(shift, unread);
    }

    private int move(Trace.Row row, IntUnaryOperator kept) {
        int matched = matched(row);
        return hasReadAll(row) ? sliding.text().length() : row.shift() + matched - kept.applyAsInt(matched);
    }

    private boolean hasReadAll(Trace.Row row) {
        return row.shift() + matched(row) >= sliding.text().length();
    }

    /** How many symbols a row matched. Its last one is the mismatch, unless it matches and nothing can follow it. */
    private int matched(Trace.Row row) {
        if (row.positions().isEmpty()) {
            return 0;
        }
        int last = SlidingPattern.last(row);
        boolean through = sliding.agrees(row.shift(), last) && !sliding.covers(row.shift(), last + 1);
        return last - row.shift() + (through ? 1 : 0);
    }

    /** How many of the matched symbols stay matched; −1 moves the pattern past the mismatch. */
    private int kept(int matched) {
        int column = matched - convention.firstLength();
        return hasCell(column)
                ? cells.get(column) - convention.offset()
                : convention.borders(sliding.pattern())[matched];
    }

    private boolean hasCell(int column) {
        return column >= 0 && column < cells.size();
    }

    private Step reason(Trace.Row row) {
        if (hasReadAll(row)) {
            return Step.of(Text.of("kmp-trace.step.read-all"));
        }
        int matched = matched(row);
        int column = matched - convention.firstLength();
        int kept = kept(matched);
        if (!hasCell(column)) {
            Text whole = Text.of("kmp-trace.step.whole", kept, matched - kept);
            return Step.of(matched == 0 ? Text.of("kmp-trace.step.nothing-matched") : whole);
        }
        Object index = grid.layout().top().get(0).label(column);
        Text lookUp = Text.of("kmp-trace.step.look-up", matched, index, Numerals.show(cells.get(column)));
        Text move =
                Text.of(kept < 0 ? "kmp-trace.step.past" : "kmp-trace.step.keep", kept, Numerals.show(matched - kept));
        return Step.of(Text.of("both", lookUp, move))
                .highlighting(List.of(grid.layout().field(0, column)));
    }
}

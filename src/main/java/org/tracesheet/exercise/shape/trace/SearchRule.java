package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.Step;

/**
 * How a search gets one row from the row before. Like a grid's rule, it finds carried errors and explains each step,
 * and faulty versions of it recognise mistakes.
 *
 * @param move the shift that comes after a row; it need not guard against the end of the text or wild tables
 * @param reason says why the pattern moves as it does after a row
 */
public record SearchRule(
        SlidingPattern sliding, Scan scan, ToIntFunction<Trace.Row> move, Function<Trace.Row, Step> reason) {

    /** The positions compared at a shift. */
    @FunctionalInterface
    public interface Scan {
        List<Integer> positions(int shift, Trace.@Nullable Row previous);
    }

    /** A search that compares afresh at each shift, until the first mismatch. */
    public static SearchRule of(
            SlidingPattern sliding, ToIntFunction<Trace.Row> move, Function<Trace.Row, Step> reason) {
        return new SearchRule(
                sliding, (shift, previous) -> sliding.untilMismatch(shift, sliding.window(shift)), move, reason);
    }

    public SearchRule withScan(Scan instead) {
        return new SearchRule(sliding, instead, move, reason);
    }

    public SearchRule withMove(ToIntFunction<Trace.Row> instead) {
        return new SearchRule(sliding, scan, instead, reason);
    }

    public SearchRule upTo(int lastShift) {
        return new SearchRule(sliding.upTo(lastShift), scan, move, reason);
    }

    public Trace.Row rowAt(int shift, Trace.@Nullable Row previous) {
        return sliding.row(shift, scan.positions(shift, previous));
    }

    /** The rows of a student who follows this rule throughout. Shifts only rise, so it ends. */
    public Trace run() {
        List<Trace.Row> rows = new ArrayList<>();
        Trace.Row row = null;
        for (Optional<Integer> shift = after(null); shift.isPresent(); shift = after(row)) {
            row = rowAt(shift.get(), row);
            rows.add(row);
        }
        return new Trace(rows);
    }

    /** The next shift; none if the search is over, or if a wild table does not move the pattern on. */
    Optional<Integer> after(Trace.@Nullable Row row) {
        if (endsAfter(row)) {
            return Optional.empty();
        }
        return row == null ? Optional.of(0) : Optional.of(move.applyAsInt(row)).filter(next -> next > row.shift());
    }

    boolean endsAfter(Trace.@Nullable Row row) {
        return row == null
                ? sliding.lastShift() < 0
                : (sliding.stopsAtMatch() && row.match()) || move.applyAsInt(row) > sliding.lastShift();
    }
}

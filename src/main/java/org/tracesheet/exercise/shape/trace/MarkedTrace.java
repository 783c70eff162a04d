package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.Mark;

/** A student's rows, read from the top with one rule in hand: each is held against the key and the row before it. */
final class MarkedTrace {

    /**
     * One row that has a place in the run.
     *
     * @param index its number in the table
     * @param own the row as written; a blank reads as what the rule gives
     * @param previous the student's own row before it
     * @param placed what its shift earns, or would earn if it were written
     * @param shiftFollows whether the rule gives its shift, be that the key's or not; likewise {@code circlesFollow}
     */
    record MarkedRow(
            int index,
            WrittenRow written,
            Trace.Row own,
            Trace.@Nullable Row previous,
            Mark placed,
            Mark circled,
            boolean shiftFollows,
            boolean circlesFollow) {

        Mark mark(ShiftColumn column) {
            return column == ShiftColumn.COMPARED ? circled : written.shift().isPresent() ? placed : Mark.BLANK;
        }

        boolean follows(ShiftColumn column) {
            return column == ShiftColumn.SHIFTS ? shiftFollows : circlesFollow;
        }
    }

    private final SearchRule rule;
    private final List<Trace.Row> key;
    private final List<MarkedRow> lines = new ArrayList<>();
    private final Set<Integer> tried = new HashSet<>();
    private Trace.@Nullable Row previous;
    /** The row before as the rule would have circled it: a slip in the circles need not be carried into the shift. */
    private Trace.@Nullable Row faithful;

    MarkedTrace(SearchRule rule, Trace key, List<WrittenRow> rows) {
        this.rule = rule;
        this.key = key.rows();
        for (int index = 0; index < rows.size(); index++) {
            WrittenRow row = rows.get(index);
            OptionalInt shift = row.shift().isPresent() ? row.shift() : implied(rows.subList(index, rows.size()));
            if (shift.isPresent() || row.circles().isPresent()) {
                read(index, row, shift.orElse(-1));
            }
        }
    }

    SearchRule rule() {
        return rule;
    }

    List<MarkedRow> lines() {
        return lines;
    }

    Trace.@Nullable Row last() {
        return previous;
    }

    /** How many rows the key has after the student's last. */
    int rowsLeftInKey() {
        return (int) keyAfter(previous).count();
    }

    boolean isFinished() {
        return rowsLeftInKey() == 0 || rule.endsAfter(previous) || rule.endsAfter(faithful);
    }

    int countWrong() {
        return (int) lines.stream()
                .filter(markedRow -> markedRow.placed() == Mark.WRONG || markedRow.circled() == Mark.WRONG)
                .count();
    }

    /** A blank shift reads as the rule's, unless the student has merely left a gap between two rows. */
    private OptionalInt implied(List<WrittenRow> rest) {
        int nextWritten = rest.stream()
                .flatMapToInt(row -> row.shift().stream())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return rule.after(faithful).stream()
                .filter(shift -> shift < nextWritten)
                .findFirst();
    }

    private void read(int index, WrittenRow written, int shift) {
        Trace.Row expected = rule.rowAt(shift, previous);
        Optional<Trace.Row> keyRow = Stream.concat(
                        keyAfter(previous).limit(1), key.stream().skip(index).limit(1))
                .filter(row -> row.shift() == shift)
                .findFirst();
        boolean isNew = tried.add(shift);
        boolean shiftFollows =
                Stream.of(rule.after(previous), rule.after(faithful)).anyMatch(OptionalInt.of(shift)::equals);
        Mark placed = !isNew ? Mark.WRONG : mark(keyRow.isPresent(), shiftFollows);

        Circles circles = written.circles().orElse(null);
        Optional<Trace.Row> followed = Stream.of(expected, rule.rowAt(shift, faithful))
                .filter(row -> circles == null || circles.are(row))
                .findFirst();
        Mark circled = Mark.BLANK;
        Trace.Row own = expected;
        if (circles != null) {
            Optional<Trace.Row> right = keyRow.filter(circles::are);
            boolean asKey = right.isPresent() || (keyRow.isEmpty() && countsAsKey(circles, index));
            circled = !isNew && !asKey ? Mark.WRONG : mark(asKey, followed.isPresent() && shift >= 0);
            own = right.or(() -> followed)
                    .orElseGet(() -> rule.sliding().row(shift, circles.placed(expected, rule.sliding())));
        }
        lines.add(new MarkedRow(index, written, own, previous, placed, circled, shiftFollows, followed.isPresent()));
        goOnFrom(own, circled == Mark.CORRECT && keyRow.isPresent() ? own : expected);
    }

    /** A bare count says nothing of where the pattern stands, so it can be right in a row whose shift is not. */
    private boolean countsAsKey(Circles circles, int index) {
        return circles.isCountOnly() && index < key.size() && circles.are(key.get(index));
    }

    /** Nothing can follow from a row that lies off the text, or from circles that lie off the pattern. */
    private void goOnFrom(Trace.Row own, Trace.Row expected) {
        SlidingPattern sliding = rule.sliding();
        if (sliding.covers(own.shift(), own.shift())) {
            boolean usable = !own.positions().isEmpty()
                    && own.positions().stream().allMatch(position -> sliding.covers(own.shift(), position));
            previous = usable ? own : expected;
            faithful = expected;
        }
    }

    private Stream<Trace.Row> keyAfter(Trace.@Nullable Row row) {
        return key.stream().filter(later -> row == null || later.shift() > row.shift());
    }

    private static Mark mark(boolean asKey, boolean follows) {
        return asKey ? Mark.CORRECT : follows ? Mark.CARRIED : Mark.WRONG;
    }
}

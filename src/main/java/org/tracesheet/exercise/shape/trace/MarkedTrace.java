package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.Mark;

/** A student's rows marked from the top by one rule: each is compared with the key and with the row before it. */
final class MarkedTrace {

    /**
     * One row of the student's search.
     *
     * @param index its number in the table
     * @param own the row as written; a blank reads as what the rule gives
     * @param previous the student's own row before it
     * @param placed what its shift earns, or would earn if it were written
     * @param circled what its circles earn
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

        /** The row to draw, which must not give away circles that the student left blank. */
        Trace.Row drawn() {
            return written.circles().isPresent() ? own : new Trace.Row(own.shift(), List.of(), false);
        }
    }

    final SearchRule rule;
    final List<WrittenRow> written;
    final List<MarkedRow> rows = new ArrayList<>();
    private final List<Trace.Row> key;
    private final Set<Integer> triedShifts = new HashSet<>();
    private Trace.@Nullable Row previous;

    /** The row before as the rule would have circled it: a slip in the circles need not be carried into the shift. */
    private Trace.@Nullable Row previousByRule;

    MarkedTrace(SearchRule rule, Trace key, List<WrittenRow> written) {
        this.rule = rule;
        this.written = written;
        this.key = key.rows();
        for (int index = 0; index < written.size(); index++) {
            WrittenRow row = written.get(index);
            List<WrittenRow> rest = written.subList(index, written.size());
            Optional<Integer> shift = row.shift().or(() -> impliedShift(rest));
            if (shift.isPresent() || row.circles().isPresent()) {
                mark(index, row, shift.orElse(-1));
            }
        }
    }

    /** How many rows the key has after the student's last. */
    int rowsLeftInKey() {
        return (int) keyAfter(previous).count();
    }

    boolean isFinished() {
        return rowsLeftInKey() == 0 || rule.endsAfter(previous) || rule.endsAfter(previousByRule);
    }

    /** Whether the rule gives a row after the student's last; a wild table may not move the pattern on. */
    boolean canGoOn() {
        return rule.after(previous).isPresent();
    }

    int countWrong() {
        return (int) rows.stream()
                .filter(row -> row.placed() == Mark.WRONG || row.circled() == Mark.WRONG)
                .count();
    }

    /** A blank shift reads as the rule's, unless the student has merely left a gap between two rows. */
    private Optional<Integer> impliedShift(List<WrittenRow> rest) {
        int nextWritten =
                rest.stream().flatMap(row -> row.shift().stream()).findFirst().orElse(Integer.MAX_VALUE);
        return rule.after(previousByRule).filter(shift -> shift < nextWritten);
    }

    private void mark(int index, WrittenRow entry, int shift) {
        Trace.Row expected = rule.rowAt(shift, previous);
        Optional<Trace.Row> keyRow = Stream.concat(
                        keyAfter(previous).limit(1), key.stream().skip(index).limit(1))
                .filter(row -> row.shift() == shift)
                .findFirst();
        boolean isNew = triedShifts.add(shift);
        boolean shiftFollows =
                List.of(rule.after(previous), rule.after(previousByRule)).contains(Optional.of(shift));
        Mark placed = isNew ? Mark.of(keyRow.isPresent(), shiftFollows) : Mark.WRONG;

        Circles circles = entry.circles().orElse(null);
        Optional<Trace.Row> followed = Stream.of(expected, rule.rowAt(shift, previousByRule))
                .filter(row -> circles == null || circles.matches(row))
                .findFirst();
        Mark circled = Mark.BLANK;
        Trace.Row own = expected;
        if (circles != null) {
            Optional<Trace.Row> right = keyRow.filter(circles::matches);
            boolean asKey = right.isPresent() || (keyRow.isEmpty() && countsAsKey(circles, index));
            circled = Mark.of(asKey, isNew && followed.isPresent() && shift >= 0);
            own = right.or(() -> followed)
                    .orElseGet(() -> rule.sliding().row(shift, circles.positionsFrom(expected, rule.sliding())));
        }
        rows.add(new MarkedRow(index, entry, own, previous, placed, circled, shiftFollows, followed.isPresent()));
        goOnFrom(own, circled == Mark.CORRECT && keyRow.isPresent() ? own : expected);
    }

    /** A bare count says nothing of where the pattern stands, so it can be right in a row whose shift is not. */
    private boolean countsAsKey(Circles circles, int index) {
        return circles.isCountOnly() && index < key.size() && circles.matches(key.get(index));
    }

    /** Nothing can follow from a row that lies off the text, or from circles that lie off the pattern. */
    private void goOnFrom(Trace.Row own, Trace.Row expected) {
        SlidingPattern sliding = rule.sliding();
        if (sliding.covers(own.shift(), own.shift())) {
            boolean usable = !own.positions().isEmpty()
                    && own.positions().stream().allMatch(position -> sliding.covers(own.shift(), position));
            previous = usable ? own : expected;
            previousByRule = expected;
        }
    }

    private Stream<Trace.Row> keyAfter(Trace.@Nullable Row row) {
        return key.stream().filter(later -> row == null || later.shift() > row.shift());
    }
}

package org.tracesheet.exercise.shape.trace;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.marking.KnownMistakes;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.shape.trace.MarkedTrace.MarkedRow;
import org.tracesheet.language.Text;

/** Gives the verdict on one column of a student's shift table. */
final class ShiftTableMarker {

    /** In fewer rows, one count everywhere may be an honest try, and a stray slip could explain anything. */
    private static final int FEWEST_ROWS_TO_JUDGE = 4;

    /** How well a faulty rule explains the rows, and the column of each wrong entry that it explains. */
    private record TraceFit(int strays, List<ShiftColumn> explained) {}

    private final ShiftTable table;
    private final RawAnswer typed;
    private final MarkedTrace trace;
    private final ShiftColumn column;
    private final boolean marksShifts;
    private final List<MarkedRow> wrong;

    /** If {@code marksShifts}, this column takes the blame for a row at the wrong shift, as no other part does. */
    ShiftTableMarker(ShiftTable table, RawAnswer typed, ShiftColumn column, boolean marksShifts) {
        this.table = table;
        this.typed = typed;
        this.trace = table.mark(typed);
        this.column = column;
        this.marksShifts = marksShifts;
        this.wrong = trace.rows.stream().filter(row -> mark(row) == Mark.WRONG).toList();
    }

    Verdict verdict() {
        int keyRows = table.key().rows().size();
        if (column.saysNone(typed) || (marksShifts && ShiftColumn.SHIFTS.saysNone(typed))) {
            Mark mark = Mark.of(keyRows == 0, false);
            return Verdict.of(Tally.whole(mark), List.of(mark, mark));
        }
        List<Mark> counted = new ArrayList<>(trace.rows.stream().map(this::mark).toList());
        boolean begun = counted.stream().anyMatch(mark -> mark != Mark.BLANK);
        int missing = trace.isFinished() ? 0 : trace.rowsLeftInKey();
        if (begun && missing == 0 && trace.rowsLeftInKey() > 0 && wrong.isEmpty()) {
            // Rows that the student's own earlier work cuts off are carried, though they are not there to be marked.
            counted.add(Mark.CARRIED);
        }
        // A wrong leap towards the end of the text must not be a cheap way to finish.
        int asked = Math.max(counted.size() + missing, wrong.isEmpty() ? 1 : 2 * keyRows / 3);
        return new Verdict(
                Tally.of(isBlindFill() ? Tally.Formula.BLIND : Tally.Formula.SET, asked, counted),
                marks(missing),
                wrong.isEmpty() ? List.of() : diagnose(),
                wrong.stream().limit(1).map(this::pointAt).toList(),
                begun && missing > 0 && marksShifts
                        ? List.of(Text.of(trace.canGoOn() ? "run.unfinished" : "run.stuck"))
                        : List.of());
    }

    boolean isBlindFill() {
        return triesEveryShift() || (column == ShiftColumn.COMPARED && repeatsOneCount());
    }

    /** Whether the rows go up by one shift over most of the text, while the key skips two shifts or more. */
    private boolean triesEveryShift() {
        List<Integer> shifts = trace.rows.stream()
                .flatMap(row -> row.written().shift().stream())
                .toList();
        List<Integer> key = table.key().shifts();
        IntStream skipped = IntStream.range(1, key.size())
                .filter(i -> key.get(i - 1) < Collections.max(shifts))
                .map(i -> key.get(i) - key.get(i - 1) - 1);
        return shifts.size() > Math.max(FEWEST_ROWS_TO_JUDGE, table.sliding().lastShift() / 2)
                && IntStream.range(1, shifts.size()).allMatch(i -> shifts.get(i) == shifts.get(i - 1) + 1)
                && skipped.sum() > 1;
    }

    private boolean repeatsOneCount() {
        List<Integer> counts = trace.rows.stream()
                .flatMap(row -> row.written().circles().map(Circles::count).stream())
                .toList();
        return counts.size() >= FEWEST_ROWS_TO_JUDGE && Set.copyOf(counts).size() == 1 && wrong.size() > 1;
    }

    private Mark mark(MarkedRow row) {
        Mark mark = row.mark(column);
        boolean misplaced = marksShifts && row.placed() != Mark.CORRECT;
        boolean written = mark != Mark.BLANK || row.mark(ShiftColumn.SHIFTS) == Mark.WRONG;
        return misplaced && written && mark != Mark.WRONG ? row.placed() : mark;
    }

    /** Two marks for each row, written or missing: for its shift, and for this column. */
    private List<Mark> marks(int missing) {
        int rows =
                trace.rows.isEmpty() ? 0 : trace.rows.get(trace.rows.size() - 1).index() + 1;
        List<Mark> marks = new ArrayList<>(Collections.nCopies(2 * (rows + missing), Mark.BLANK));
        for (MarkedRow row : trace.rows) {
            marks.set(2 * row.index(), row.mark(ShiftColumn.SHIFTS));
            marks.set(2 * row.index() + 1, mark(row));
        }
        return marks;
    }

    private Step pointAt(MarkedRow row) {
        SearchSteps steps = new SearchSteps(trace.rule);
        return row.placed() == Mark.WRONG && (marksShifts || row.own().shift() < 0)
                ? steps.placing(row.index(), row.previous())
                : steps.circling(row.index(), trace.rule.rowAt(row.own().shift(), row.previous()));
    }

    /** A mistake is named under the column in which it first shows, unless this part marks both columns. */
    private List<Verdict.Diagnosis> diagnose() {
        boolean strayAllowed = trace.countWrong() > 1 && trace.rows.size() > FEWEST_ROWS_TO_JUDGE && !isBlindFill();
        boolean marksBoth = column == ShiftColumn.COMPARED && marksShifts;
        return table
                .mistakes
                .bestFits(
                        strayAllowed,
                        mistake -> fit(mistake.effect().apply(typed)).strays())
                .stream()
                .filter(best ->
                        marksBoth || fit(best.effect().apply(typed)).explained().get(0) == column)
                .map(KnownMistakes.Mistake::diagnosis)
                .toList();
    }

    /** A faulty rule has to explain a wrong entry, and two of them if there is a row that it does not explain. */
    private TraceFit fit(SearchRule faulty) {
        List<MarkedRow> byFaulty = new MarkedTrace(faulty, table.key(), trace.written).rows;
        int strays = (int) byFaulty.stream()
                .filter(row -> !row.shiftFollows() || !row.circlesFollow())
                .count();
        List<ShiftColumn> explained = new ArrayList<>();
        for (MarkedRow row : trace.rows) {
            Stream.of(ShiftColumn.values())
                    .filter(each -> row.mark(each) == Mark.WRONG)
                    .filter(each ->
                            byFaulty.stream().anyMatch(same -> same.index() == row.index() && same.follows(each)))
                    .forEach(explained::add);
        }
        return new TraceFit(explained.size() > strays ? strays : UNEXPLAINED, explained);
    }
}

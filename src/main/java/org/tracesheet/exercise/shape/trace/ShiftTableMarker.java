package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.language.Text;

/** Marks one column of a student's shift table, and looks for the mistake behind its wrong rows. */
final class ShiftTableMarker {

    /** In fewer rows, one count everywhere may be an honest try, and a stray slip could explain anything. */
    private static final int FEWEST_TO_TELL = 4;

    /** A mistake that fits the rows but for {@code strays} of them, and first shows in {@code column}. */
    private record TraceFit(String mistake, long strays, ShiftColumn column) {}

    private final ShiftTable table;
    private final RawAnswer typed;
    private final MarkedTrace reading;
    private final ShiftColumn column;
    private final boolean answersForShifts;
    private final List<MarkedTrace.MarkedRow> wrong;

    /** Where {@code answersForShifts}, this column takes the blame for a row at the wrong shift. */
    ShiftTableMarker(ShiftTable table, RawAnswer typed, ShiftColumn column, boolean answersForShifts) {
        this.table = table;
        this.typed = typed;
        this.reading = table.read(typed);
        this.column = column;
        this.answersForShifts = answersForShifts;
        this.wrong = reading.lines().stream()
                .filter(markedRow -> mark(markedRow) == Mark.WRONG)
                .toList();
    }

    Verdict verdict() {
        int keyRows = table.key().rows().size();
        if (column.saysNone(typed) || (answersForShifts && ShiftColumn.SHIFTS.saysNone(typed))) {
            Mark mark = keyRows == 0 ? Mark.CORRECT : Mark.WRONG;
            return new Verdict(
                    Tally.of(Tally.Formula.SHARE, 1, List.of(mark)),
                    List.of(mark, mark),
                    List.of(),
                    List.of(),
                    List.of());
        }
        List<Mark> counted = reading.lines().stream().map(this::mark).collect(Collectors.toCollection(ArrayList::new));
        boolean begun = counted.stream().anyMatch(mark -> mark != Mark.BLANK);
        int missing = reading.isFinished() ? 0 : reading.rowsLeftInKey();
        if (begun && missing == 0 && reading.rowsLeftInKey() > 0 && wrong.isEmpty()) {
            // The rows that the student's own earlier work cuts off are carried, though they are not there to be
            // marked.
            counted.add(Mark.CARRIED);
        }
        // A wrong leap towards the end of the text must not be a cheap way to finish.
        int asked = Math.max(counted.size() + missing, wrong.isEmpty() ? 1 : 2 * keyRows / 3);
        return new Verdict(
                Tally.of(isBlind() ? Tally.Formula.BLIND : Tally.Formula.SET, asked, counted),
                marks(missing),
                diagnoses(),
                wrong.stream().limit(1).map(this::pointAt).toList(),
                begun && missing > 0 && answersForShifts ? List.of(unfinished()) : List.of());
    }

    /** Whether every shift is ticked, or every row has as many circles as the next, where that is not simply right. */
    boolean isBlind() {
        List<Integer> keyShifts = table.key().shifts();
        List<Integer> shifts = reading.lines().stream()
                .flatMap(markedRow -> markedRow.written().shift().stream().boxed())
                .toList();
        boolean everyShift =
                shifts.size() > Math.max(FEWEST_TO_TELL, table.sliding().lastShift() / 2)
                        && IntStream.range(1, shifts.size()).allMatch(i -> shifts.get(i) == shifts.get(i - 1) + 1)
                        && IntStream.range(1, keyShifts.size())
                                        .filter(i -> keyShifts.get(i - 1) < Collections.max(shifts))
                                        .map(i -> keyShifts.get(i) - keyShifts.get(i - 1) - 1)
                                        .sum()
                                > 1;
        List<Integer> counts = reading.lines().stream()
                .flatMap(markedRow -> markedRow.written().circles().map(Circles::count).stream())
                .toList();
        boolean oneCount = counts.size() >= FEWEST_TO_TELL && Set.copyOf(counts).size() == 1 && wrong.size() > 1;
        return everyShift || (column == ShiftColumn.COMPARED && oneCount);
    }

    private Mark mark(MarkedTrace.MarkedRow markedRow) {
        Mark mark = markedRow.mark(column);
        boolean misplaced = answersForShifts && markedRow.placed() != Mark.CORRECT;
        boolean written = mark != Mark.BLANK || markedRow.mark(ShiftColumn.SHIFTS) == Mark.WRONG;
        return misplaced && written && mark != Mark.WRONG ? markedRow.placed() : mark;
    }

    private List<Mark> marks(int missing) {
        List<MarkedTrace.MarkedRow> lines = reading.lines();
        int rows = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).index() + 1;
        List<Mark> marks = new ArrayList<>(Collections.nCopies(2 * (rows + missing), Mark.BLANK));
        for (MarkedTrace.MarkedRow markedRow : lines) {
            marks.set(2 * markedRow.index(), markedRow.mark(ShiftColumn.SHIFTS));
            marks.set(2 * markedRow.index() + 1, mark(markedRow));
        }
        return marks;
    }

    private Step pointAt(MarkedTrace.MarkedRow markedRow) {
        SearchSteps steps = new SearchSteps(reading.rule());
        return markedRow.placed() == Mark.WRONG
                        && (answersForShifts || markedRow.own().shift() < 0)
                ? steps.placing(markedRow.index(), markedRow.previous())
                : steps.circling(
                        markedRow.index(), reading.rule().rowAt(markedRow.own().shift(), markedRow.previous()));
    }

    private Text unfinished() {
        return Text.of(reading.rule().after(reading.last()).isPresent() ? "run.unfinished" : "run.stuck");
    }

    private List<Verdict.Diagnosis> diagnoses() {
        if (wrong.isEmpty()) {
            return List.of();
        }
        int straysAllowed = reading.countWrong() > 1 && reading.lines().size() > FEWEST_TO_TELL && !isBlind() ? 1 : 0;
        List<TraceFit> fits = table.twins().entrySet().stream()
                .flatMap(twin -> fit(twin.getKey(), twin.getValue().apply(typed)).stream())
                .filter(traceFit -> traceFit.strays() <= straysAllowed)
                .toList();
        long fewest = fits.stream().mapToLong(TraceFit::strays).min().orElse(0);
        return fits.stream()
                .filter(traceFit -> traceFit.strays() == fewest && (traceFit.column() == column || blamesBoth()))
                .map(traceFit -> Verdict.Diagnosis.of(traceFit.mistake()))
                .toList();
    }

    private boolean blamesBoth() {
        return column == ShiftColumn.COMPARED && answersForShifts;
    }

    /** A twin has to explain a wrong row, and two of them if there is a row that it does not explain. */
    private Optional<TraceFit> fit(String mistake, SearchRule twin) {
        List<MarkedTrace.MarkedRow> theirs =
                new MarkedTrace(twin, table.key(), WrittenRow.read(typed, table.sliding())).lines();
        long strays = theirs.stream()
                .filter(markedRow -> !markedRow.shiftFollows() || !markedRow.circlesFollow())
                .count();
        List<ShiftColumn> signs = new ArrayList<>();
        for (MarkedTrace.MarkedRow markedRow : reading.lines()) {
            Arrays.stream(ShiftColumn.values())
                    .filter(where -> markedRow.mark(where) == Mark.WRONG
                            && theirs.stream()
                                    .anyMatch(their -> their.index() == markedRow.index() && their.follows(where)))
                    .forEach(signs::add);
        }
        return signs.size() > strays ? Optional.of(new TraceFit(mistake, strays, signs.get(0))) : Optional.empty();
    }
}

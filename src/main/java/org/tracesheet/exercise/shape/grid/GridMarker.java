package org.tracesheet.exercise.shape.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;

/** Marks one student's grid, and looks for the mistake behind its wrong cells. */
final class GridMarker {

    /** In fewer cells, allowing for a stray slip would let a mistake explain almost anything. */
    private static final int FEWEST_CELLS_FOR_A_STRAY = 6;

    /** A mistake that fits the answer but for {@code strays} cells, and first shows at {@code firstSign}. */
    private record Fit(Verdict.Diagnosis diagnosis, int strays, int firstSign) {}

    private final GridEvaluator working;
    private final GridValues table;
    private final List<Mark> marks;
    private final int[] filled;
    private final int[] wrong;

    GridMarker(GridEvaluator working, GridValues table) {
        this.working = working;
        this.table = table;
        this.marks = IntStream.range(0, table.layout().size())
                .mapToObj(index -> working.mark(table, index))
                .toList();
        this.filled = working.asked().filter(table::isFilled).toArray();
        this.wrong =
                working.asked().filter(index -> marks.get(index) == Mark.WRONG).toArray();
    }

    Verdict verdict() {
        // Only JSON can change a given cell. It then counts as one more cell, and a wrong one.
        List<Mark> counted = IntStream.range(0, marks.size())
                .filter(index -> !table.layout().prefilled().test(index) || marks.get(index) == Mark.WRONG)
                .mapToObj(marks::get)
                .toList();
        if (!counted.contains(Mark.WRONG)) {
            return new Verdict(Tally.table(counted, counted.size()), marks, List.of(), List.of(), List.of());
        }
        BlindFills blindFills = new BlindFills(working.grid());
        boolean blind = blindFills.includes(table);
        List<Fit> fits = bestFits(blind || filled.length < FEWEST_CELLS_FOR_A_STRAY || wrong.length < 2 ? 0 : 1);
        return new Verdict(
                blind
                        ? Tally.of(Tally.Formula.BLIND, counted.size(), counted)
                        : Tally.table(counted, blindFills.fewestWrong()),
                marks,
                fits.stream().map(Fit::diagnosis).distinct().toList(),
                IntStream.concat(
                                Arrays.stream(wrong).limit(1),
                                fits.stream().limit(1).mapToInt(Fit::firstSign))
                        .distinct()
                        .mapToObj(index -> working.explain(table, index))
                        .toList(),
                List.of());
    }

    private List<Fit> bestFits(int straysAllowed) {
        List<Fit> fits = working.grid().twins().stream()
                .flatMap(twin -> fit(twin).stream())
                .filter(fit -> fit.strays() <= straysAllowed)
                .toList();
        int fewest = fits.stream().mapToInt(Fit::strays).min().orElse(0);
        return fits.stream().filter(fit -> fit.strays() == fewest).toList();
    }

    /** A stray slip may have been carried on by the faulty rule, or made in copying the finished table. */
    private Optional<Fit> fit(Grid.Twin twin) {
        GridValues run = working.run(twin.rule());
        return Stream.<IntPredicate>of(
                        index -> working.follows(twin.rule(), table, index),
                        index -> run.get(index) == table.get(index))
                .flatMap(explains -> Arrays.stream(wrong)
                        .filter(explains)
                        .limit(1)
                        .mapToObj(sign -> new Fit(
                                twin.diagnosis(),
                                (int) Arrays.stream(filled)
                                        .filter(explains.negate())
                                        .limit(2)
                                        .count(),
                                sign)))
                .min(Comparator.comparingInt(Fit::strays));
    }
}

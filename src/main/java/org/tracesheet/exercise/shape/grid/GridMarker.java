package org.tracesheet.exercise.shape.grid;

import static org.tracesheet.exercise.marking.KnownMistakes.UNEXPLAINED;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.marking.CellMarker;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.KnownMistakes;
import org.tracesheet.exercise.marking.KnownMistakes.Mistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.exercise.marking.Verdict;

/** Marks one student's grid, and points at its first wrong cell and at the first sign of a known mistake. */
final class GridMarker extends CellMarker<Integer> {

    /** How well a faulty rule explains the answer, and the first wrong cell that it explains. */
    private record GridFit(int strays, int firstSign) {}

    private final Grid grid;
    private final KnownMistakes<Rule> mistakes;
    private final GridValues table;
    private final GridEvaluator evaluator;

    GridMarker(Grid grid, KnownMistakes<Rule> mistakes, GridValues table, EarlierWork work) {
        super(grid.layout().asked(), table.filledCells());
        this.grid = grid;
        this.mistakes = mistakes;
        this.table = table;
        this.evaluator = new GridEvaluator(grid, work);
    }

    @Override
    protected List<Mark> marks() {
        return IntStream.range(0, grid.layout().size())
                .mapToObj(index -> evaluator.mark(table, index))
                .toList();
    }

    @Override
    protected boolean differsFromKey() {
        return Arrays.stream(asked).anyMatch(index -> table.get(index) != grid.key[index]);
    }

    @Override
    protected Stream<Integer> constants() {
        return Stream.concat(Stream.of(0, 1), Arrays.stream(asked).mapToObj(index -> grid.key[index]));
    }

    /** Counting from 0 or 1: straight through, along each row, or down each column. */
    @Override
    protected Stream<IntFunction<Integer>> countings() {
        int columns = table.columns();
        return Stream.of(0, 1)
                .flatMap(start -> Stream.of(
                        index -> start + Arrays.binarySearch(asked, index),
                        index -> start + index % columns - asked[0] % columns,
                        index -> start + index / columns - asked[0] / columns));
    }

    @Override
    protected int countWrong(IntFunction<Integer> fill, int enough) {
        GridValues blind = grid.solved();
        Arrays.stream(asked).forEach(index -> blind.set(index, fill.apply(index)));
        return grid.onKeys().countWrong(blind, enough);
    }

    @Override
    protected int blindWrong() {
        if (grid.blindWrong == 0) {
            grid.blindWrong = super.blindWrong();
        }
        return grid.blindWrong;
    }

    /** 5 in a matrix; in a row, a third of the cells, from 2 to 5. */
    @Override
    protected int leastBlindWrong() {
        return table.rows() > 1 ? 5 : Math.max(2, Math.min(5, asked.length / 3));
    }

    @Override
    protected Verdict withFeedback(Tally tally, List<Mark> marks, boolean blind) {
        int[] written = grid.layout().asked().filter(table::isFilled).toArray();
        int[] wrong = Arrays.stream(written)
                .filter(index -> marks.get(index) == Mark.WRONG)
                .toArray();
        List<Mistake<Rule>> fits = mistakes.bestFits(
                !blind && KnownMistakes.allowsStray(written.length, wrong.length),
                mistake -> fit(mistake.effect(), written, wrong).strays());
        IntStream firstSign = fits.stream()
                .limit(1)
                .mapToInt(best -> fit(best.effect(), written, wrong).firstSign());
        List<Step> pointers = IntStream.concat(Arrays.stream(wrong).limit(1), firstSign)
                .distinct()
                .mapToObj(index -> evaluator.explain(table, index))
                .toList();
        return new Verdict(
                tally, marks, fits.stream().map(Mistake::diagnosis).distinct().toList(), pointers, List.of());
    }

    /** A stray slip may have been carried on by the faulty rule, or made in copying the finished table. */
    private GridFit fit(Rule faulty, int[] written, int[] wrong) {
        GridValues run = evaluator.run(faulty);
        GridFit carried = measure(index -> evaluator.follows(faulty, table, index), written, wrong);
        GridFit copied = measure(index -> run.get(index) == table.get(index), written, wrong);
        return copied.strays() < carried.strays() ? copied : carried;
    }

    private static GridFit measure(IntPredicate explained, int[] written, int[] wrong) {
        int sign = Arrays.stream(wrong).filter(explained).findFirst().orElse(-1);
        long strays = sign < 0
                ? UNEXPLAINED
                : Arrays.stream(written).filter(explained.negate()).limit(2).count();
        return new GridFit((int) strays, sign);
    }
}

package org.tracesheet.exercise.marking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Marks one answer that is a table of cells: a grid, or a row of boxes. A <em>blind fill</em>, such as one value in
 * every cell, needs no look at the problem. It scores 0, and sets the cost of a wrong cell in any other answer.
 *
 * @param <T> the value of a cell
 */
public abstract class CellMarker<T> {

    /** With fewer cells, one value everywhere may well be an honest try. */
    private static final int FEWEST_CELLS_TO_TELL_BLIND = 3;

    /** The indexes of the cells that are not prefilled, ascending. */
    protected final int[] asked;

    /** What the student wrote, by index. */
    protected final Map<Integer, T> filled;

    protected CellMarker(IntStream asked, Map<Integer, T> filled) {
        this.asked = asked.sorted().toArray();
        this.filled = filled;
    }

    /** A mark for each cell, prefilled ones included. */
    protected abstract List<Mark> marks();

    protected abstract boolean differsFromKey();

    /** The values that would do best if written in every cell. */
    protected abstract Stream<T> constants();

    /** The blind fills other than constants; each gives the value for an index. */
    protected Stream<IntFunction<T>> countings() {
        return Stream.empty();
    }

    /** How many cells of a blind fill are wrong. Counting may stop at {@code enough}. */
    protected abstract int countWrong(IntFunction<T> fill, int enough);

    /**
     * It takes at least this many wrong cells to score 0, so that a slip is cheap even if the key is nearly constant.
     */
    protected int leastBlindWrong() {
        return 2;
    }

    /** The verdict on an answer that has a wrong cell. */
    protected abstract Verdict withFeedback(Tally tally, List<Mark> marks, boolean blind);

    public final Verdict verdict() {
        List<Mark> marks = marks();
        // Only JSON can change a prefilled cell. It then counts as one more cell, and a wrong one.
        List<Mark> counted = IntStream.range(0, marks.size())
                .filter(index -> Arrays.binarySearch(asked, index) >= 0 || marks.get(index) == Mark.WRONG)
                .mapToObj(marks::get)
                .toList();
        if (!counted.contains(Mark.WRONG)) {
            return Verdict.of(Tally.table(counted, counted.size()), marks);
        }
        return isBlindFill()
                ? withFeedback(Tally.of(Tally.Formula.BLIND, counted.size(), counted), marks, true)
                : withFeedback(Tally.table(counted, blindWrong()), marks, false);
    }

    /** Whether most cells are filled in, all by one blind fill, and that is not simply right. */
    public final boolean isBlindFill() {
        int[] written = Arrays.stream(asked).filter(filled::containsKey).toArray();
        return written.length >= Math.max(FEWEST_CELLS_TO_TELL_BLIND, asked.length / 2 + 1)
                && differsFromKey()
                && blindFills(Stream.of(filled.get(written[0]))).stream()
                        .anyMatch(fill -> Arrays.stream(written)
                                .allMatch(i -> fill.apply(i).equals(filled.get(i))));
    }

    /** The fewest wrong cells that a blind fill gets, leaving aside any that gets none. */
    protected int blindWrong() {
        int fewest = asked.length;
        for (IntFunction<T> fill : blindFills(constants().distinct())) {
            int wrong = countWrong(fill, fewest);
            fewest = wrong == 0 ? fewest : Math.min(fewest, wrong);
        }
        return Math.max(1, Math.min(asked.length, Math.max(fewest, leastBlindWrong())));
    }

    private List<IntFunction<T>> blindFills(Stream<T> constants) {
        return Stream.concat(constants.<IntFunction<T>>map(value -> index -> value), countings())
                .toList();
    }
}

package org.tracesheet.exercise.shape.grid;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to fill a grid without looking at the problem: one value everywhere, or counting along the rows, down the
 * columns or straight through. They set the price of a wrong cell, so that none of them earns anything.
 */
final class BlindFills {

    /** With fewer cells, one value everywhere may well be an honest try. */
    private static final int FEWEST_TO_TELL = 3;

    private final GridEvaluator working;
    private final int[] asked;
    private final int columns;

    BlindFills(Grid grid) {
        this.working = new GridEvaluator(grid);
        this.asked = working.asked().sorted().toArray();
        this.columns = working.key().columns();
    }

    /** Whether the cells filled in are one of the blind fillings, and that filling is not simply right. */
    boolean includes(GridValues table) {
        int[] turns = IntStream.range(0, asked.length)
                .filter(turn -> table.isFilled(asked[turn]))
                .toArray();
        if (turns.length < Math.max(FEWEST_TO_TELL, asked.length / 2 + 1)
                || Arrays.stream(turns)
                        .allMatch(
                                turn -> table.get(asked[turn]) == working.key().get(asked[turn]))) {
            return false;
        }
        int first = table.get(asked[turns[0]]);
        return Stream.concat(Stream.<IntUnaryOperator>of(turn -> first), countings())
                .anyMatch(
                        fill -> Arrays.stream(turns).allMatch(turn -> fill.applyAsInt(turn) == table.get(asked[turn])));
    }

    /**
     * The fewest wrong cells that a blind filling gets. It is at least 5 in a matrix and 2 to 5 in a row, so that one
     * slip stays cheap even in a problem whose key is nearly constant.
     */
    int fewestWrong() {
        Stream<IntUnaryOperator> constants = IntStream.concat(
                        IntStream.of(0, 1), Arrays.stream(asked).map(working.key()::get))
                .distinct()
                .mapToObj(value -> turn -> value);
        int fewest = asked.length;
        for (IntUnaryOperator fill : Stream.concat(constants, countings()).toList()) {
            GridValues table = working.grid().solved();
            for (int turn = 0; turn < asked.length; turn++) {
                table.set(asked[turn], fill.applyAsInt(turn));
            }
            int wrong = working.countWrong(table, fewest);
            fewest = wrong == 0 ? fewest : wrong;
        }
        return Math.min(
                asked.length,
                Math.max(fewest, working.key().rows() > 1 ? 5 : Math.max(2, Math.min(5, asked.length / 3))));
    }

    /** Each gives the value for the cell that is asked at a turn. */
    private Stream<IntUnaryOperator> countings() {
        int firstColumn = asked[0] % columns;
        int firstRow = asked[0] / columns;
        return IntStream.of(0, 1)
                .boxed()
                .flatMap(start -> Stream.of(
                        turn -> start + turn,
                        turn -> start + asked[turn] % columns - firstColumn,
                        turn -> start + asked[turn] / columns - firstRow));
    }
}

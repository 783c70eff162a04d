package org.tracesheet.kind.understanding;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Position;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.grid.GridLayout;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.language.Text;

/** A grid as written by a student who put {@code value} in one cell, and followed the rule correctly from there. */
record SlippedGrid(Grid grid, int row, int column, int value) {

    private static final int TRIES = 12;

    /** Draws a slip by one, not below the table's least value, preferring one that spreads to other cells. */
    static SlippedGrid draw(SeededRandom random, Grid grid) {
        GridValues key = grid.solved();
        List<Position> cells = asked(grid).stream()
                .filter(cell -> key.at(cell.row(), cell.column()) < Numerals.INFINITY)
                .toList();
        int least = cells.stream()
                .mapToInt(cell -> key.at(cell.row(), cell.column()))
                .min()
                .orElse(0);
        for (int tries = 1; ; tries++) {
            // Skip the first quarter of the cells, where a slip is found too quickly.
            Position cell = cells.get(random.between(cells.size() / 4, cells.size() - 1));
            int right = key.at(cell.row(), cell.column());
            int value = right > least && random.chance(50) ? right - 1 : right + 1;
            SlippedGrid slipped = new SlippedGrid(grid, cell.row(), cell.column(), value);
            if (tries == TRIES || !slipped.spoilt().isEmpty()) {
                return slipped;
            }
        }
    }

    static List<Position> asked(Grid grid) {
        GridLayout layout = grid.layout();
        return IntStream.range(0, layout.size())
                .mapToObj(index -> new Position(index / layout.columns(), index % layout.columns()))
                .filter(cell -> !layout.isPrefilled(cell.row(), cell.column()))
                .toList();
    }

    Position slip() {
        return new Position(row, column);
    }

    int right(Position cell) {
        return grid.solved().at(cell.row(), cell.column());
    }

    String field(Position cell) {
        return grid.layout().field(cell.row(), cell.column());
    }

    /** The other cells that differ from the key, because they were worked out from the slip. */
    List<Position> spoilt() {
        RawAnswer written = grid.withSlip(row, column, value);
        return asked(grid).stream()
                .filter(cell ->
                        !cell.equals(slip()) && !written.get(field(cell)).equals(Numerals.show(right(cell))))
                .toList();
    }

    /** What a student calls a cell: its column's number, after its row's if there are several rows. */
    List<Integer> name(Position cell) {
        int number = (Integer) top().get(0).label(cell.column());
        return grid.layout().flat() ? List.of(number) : List.of(cell.row(), number);
    }

    Text inWords(Position cell) {
        String key = grid.layout().flat() ? "spot-the-error.in-row" : "spot-the-error.in-matrix";
        return Text.of(key, name(cell).toArray());
    }

    /** The table as it was written, with a number on every row and column. */
    GridFigure figure(Text caption) {
        GridLayout layout = grid.layout();
        GridValues key = grid.solved();
        List<Object> rows = IntStream.range(0, layout.rows())
                .<Object>mapToObj(
                        i -> Text.of("spot-the-error.row", i, layout.side().label(i)))
                .toList();
        int[][] values = IntStream.range(0, layout.rows()).mapToObj(key::row).toArray(int[][]::new);
        Text title = layout.side().title();
        Grid numbered = layout.flat()
                ? Grid.row(layout.name(), title, values[0])
                : Grid.matrix(layout.name(), new Axis(title, rows), values);
        numbered.headed(top().toArray(Axis[]::new)).prefilled(layout::isPrefilled);
        return new GridFigure(caption, numbered, grid.readJson(grid.key()).with(grid.withSlip(row, column, value)));
    }

    /** The grid's own headers, under a line of numbers unless they start with one. */
    private List<Axis> top() {
        GridLayout layout = grid.layout();
        List<Axis> own = layout.top();
        List<Object> labels = own.isEmpty() ? List.of() : own.get(0).labels();
        if (labels.stream().filter(Integer.class::isInstance).distinct().count() == layout.columns()) {
            return own;
        }
        Axis numbers = Axis.numbers(Text.of("spot-the-error.column"), 0, layout.columns());
        return Stream.concat(Stream.of(numbers), own.stream()).toList();
    }
}

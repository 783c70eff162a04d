package org.tracesheet.exercise.shape.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Numerals;

/** The values in a grid. A cell left blank reads as its key, so that a blank neither counts as 0 nor voids the rest. */
public final class GridValues {

    final GridLayout layout;
    private final int[] values;
    private final boolean[] filled;

    GridValues(GridLayout layout, int[] key) {
        this.layout = layout;
        this.values = key.clone();
        this.filled = new boolean[key.length];
    }

    public int rows() {
        return layout.rows();
    }

    public int columns() {
        return layout.columns();
    }

    public int at(int row, int column) {
        return values[layout.index(row, column)];
    }

    public int[] row(int row) {
        return Arrays.copyOfRange(values, row * columns(), (row + 1) * columns());
    }

    public int last() {
        return values[values.length - 1];
    }

    public int largest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    int get(int index) {
        return values[index];
    }

    boolean isFilled(int index) {
        return filled[index];
    }

    void set(int index, int value) {
        values[index] = value;
        filled[index] = true;
    }

    /** Writes in every cell of an answer that can be read. */
    GridValues fill(RawAnswer typed) {
        for (int index = 0; index < values.length && !typed.isBlank(); index++) {
            int cell = index;
            Numerals.read(typed.get(layout.field(cell))).ifPresent(value -> set(cell, value));
        }
        return this;
    }

    Map<Integer, Integer> filledCells() {
        return filledIndexes().boxed().collect(Collectors.toMap(index -> index, this::get));
    }

    RawAnswer typed() {
        return RawAnswer.of(filledIndexes(), layout::field, index -> Numerals.show(values[index]));
    }

    private IntStream filledIndexes() {
        return IntStream.range(0, values.length).filter(this::isFilled);
    }
}

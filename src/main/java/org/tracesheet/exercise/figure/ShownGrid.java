package org.tracesheet.exercise.figure;

import org.tracesheet.exercise.Figure;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.language.Text;

/** A table to read, not to fill in: the layout of {@code grid} with the text of {@code values} in its cells. */
public record ShownGrid(Text caption, Grid grid, Typed values) implements Figure {

    public static ShownGrid solved(Text caption, Grid grid) {
        return new ShownGrid(caption, grid, grid.type(grid.key()));
    }
}

package org.tracesheet.exercise.shape.grid;

import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.Text;

/** A table to read, not to fill in: the layout of {@code grid} with the text of {@code values} in its cells. */
public record GridFigure(Text caption, Grid grid, RawAnswer values) implements Figure {

    public static GridFigure solved(Text caption, Grid grid) {
        return new GridFigure(caption, grid, grid.readJson(grid.key()));
    }
}

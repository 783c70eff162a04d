package org.tracesheet.exercise.shape.grid;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.EarlierWork;

/** The cell that a {@link Rule} is working out, and its view of the cells before it. */
public final class Cell {

    /** Far more than any rule needs; a rule that reads more is going round in circles. */
    private static final int MOST_READS = 1_000;

    /** Thrown often while marking wild answers, so it carries no stack trace. */
    private static final class Stuck extends RuntimeException {
        Stuck() {
            super(null, null, false, false);
        }
    }

    private final GridValues table;
    private final GridEvaluator working;
    private final int index;
    private final @Nullable Set<String> lights;
    private int reads;

    Cell(GridValues table, GridEvaluator working, int index, @Nullable Set<String> lights) {
        this.table = table;
        this.working = working;
        this.index = index;
        this.lights = lights;
    }

    public int row() {
        return index / table.columns();
    }

    public int column() {
        return index % table.columns();
    }

    /** An earlier or given cell of the same grid. */
    public int at(int row, int column) {
        GridLayout layout = table.layout();
        int wanted = layout.index(row, column);
        if (!layout.comesBefore(wanted, index) && !layout.prefilled().test(wanted)) {
            throw new Stuck();
        }
        return read(table, row, column);
    }

    /** An earlier cell of the same row. */
    public int at(int column) {
        return at(row(), column);
    }

    public int left() {
        return at(row(), column() - 1);
    }

    public int above() {
        return at(row() - 1, column());
    }

    public int diagonal() {
        return at(row() - 1, column() - 1);
    }

    /** A cell of another grid of the same problem. */
    public int from(String part, int row, int column) {
        return read(working.other(part), row, column);
    }

    /** The student's other answers, for a rule that reads a part which is not a grid. */
    public EarlierWork work() {
        return working.work();
    }

    /** The same cell, for working on the side: what it reads is not lit. */
    public Cell unhighlighted() {
        return new Cell(table, working, index, null);
    }

    /** Lights something beyond the cells read, when this cell is explained. */
    public void highlight(String spot) {
        if (lights != null) {
            lights.add(spot);
        }
    }

    /** Lights the headers of another column, whose symbol this cell depends on. */
    public void highlightColumn(int column) {
        if (lights != null) {
            lights.add(table.layout().columnSpot(column));
        }
    }

    private int read(GridValues source, int row, int column) {
        if (++reads > MOST_READS) {
            throw new Stuck();
        }
        if (lights != null) {
            lights.add(source.layout().field(row, column));
        }
        return source.at(row, column);
    }

    /** What {@code work} gives, unless a student's wild values leave it with nowhere to go. */
    public static <T> Optional<T> unlessStuck(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Stuck | IndexOutOfBoundsException nowhereToGo) {
            return Optional.empty();
        }
    }
}

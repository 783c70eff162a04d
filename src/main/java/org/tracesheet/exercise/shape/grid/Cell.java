package org.tracesheet.exercise.shape.grid;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.RuleStuckException;

/** The cell that a {@link Rule} is working out, through which it reads the cells before it. */
public final class Cell {

    /** Far more than any rule needs; a rule that reads more is going round in circles. */
    private static final int MAX_READS = 1_000;

    private final GridValues table;
    private final GridEvaluator evaluator;
    private final int index;
    private final @Nullable Set<String> highlights;
    private int reads;

    /** {@code highlights} collects what the rule reads, if the cell is being explained. */
    Cell(GridValues table, GridEvaluator evaluator, int index, @Nullable Set<String> highlights) {
        this.table = table;
        this.evaluator = evaluator;
        this.index = index;
        this.highlights = highlights;
    }

    public int row() {
        return index / table.columns();
    }

    public int column() {
        return index % table.columns();
    }

    /** An earlier or prefilled cell of the same grid. */
    public int at(int row, int column) {
        int wanted = row * table.columns() + column;
        boolean inside = row >= 0 && row < table.rows() && column >= 0 && column < table.columns();
        if (!inside
                || !(table.layout.comesBefore(wanted, index)
                        || table.layout.prefilled().test(wanted))) {
            throw new RuleStuckException();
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
        return read(evaluator.other(part), row, column);
    }

    /** The student's other answers, for a rule that reads a part which is not a grid. */
    public EarlierWork work() {
        return evaluator.work;
    }

    /** The same cell, for a side calculation whose reads are not highlighted. */
    public Cell unhighlighted() {
        return new Cell(table, evaluator, index, null);
    }

    /** Highlights something beyond the cells read, when this cell is explained. */
    public void highlight(String spot) {
        if (highlights != null) {
            highlights.add(spot);
        }
    }

    /** Highlights the headers of another column, whose symbol this cell depends on. */
    public void highlightColumn(int column) {
        if (highlights != null) {
            highlights.add(table.layout.columnSpot(column));
        }
    }

    private int read(GridValues source, int row, int column) {
        if (++reads > MAX_READS) {
            throw new RuleStuckException();
        }
        if (highlights != null) {
            highlights.add(source.layout.field(row, column));
        }
        return source.at(row, column);
    }
}

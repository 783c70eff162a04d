package org.tracesheet.kind.alignment;

import org.tracesheet.algorithm.EditCosts;
import org.tracesheet.algorithm.Into;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.language.Text;

/** Builds the edit-distance matrix of two words, with its rule, mistakes and steps. */
record EditMatrixRules(WordPair words, EditCosts costs, Into into) {

    Grid grid(int[][] key) {
        return words.matrix("matrix", key)
                .rule(this::cheapest)
                .mistake("replace-costs-two", cell -> words.matches(cell) ? cheapest(cell) : byGap(cell))
                .mistake("match-takes-minimum", cell -> words.matches(cell) ? leastNeighbour(cell) : cheapest(cell))
                .mistake("diagonal-only", cell -> mayGoDiagonally(cell) ? byDiagonal(cell) : byGap(cell))
                .explainedBy(this::explain);
    }

    /** Describes one move of the path back. */
    Text move(Word erased, Word inserted) {
        if (erased.isEmpty()) {
            return Text.of(into == Into.SUBSEQUENCE ? "edits.move.skip" : "edits.move.insert", inserted);
        }
        if (inserted.isEmpty()) {
            return Text.of("edits.move.erase", erased);
        }
        return Text.of(erased.equals(inserted) ? "edits.move.keep" : "edits.move.replace", erased, inserted);
    }

    private int cheapest(Cell cell) {
        return mayGoDiagonally(cell) ? Math.min(byDiagonal(cell), byGap(cell)) : byGap(cell);
    }

    private static int leastNeighbour(Cell cell) {
        return Math.min(cell.diagonal(), Math.min(cell.above(), cell.left()));
    }

    private boolean mayGoDiagonally(Cell cell) {
        return replacing(cell) < EditCosts.INFINITY;
    }

    private int byDiagonal(Cell cell) {
        return cell.diagonal() + replacing(cell);
    }

    private int byGap(Cell cell) {
        return Math.min(cell.above() + erasing(cell), cell.left() + inserting(cell));
    }

    private int replacing(Cell cell) {
        return costs.replace(words.down().at(cell.row() - 1), words.across().at(cell.column() - 1));
    }

    private int erasing(Cell cell) {
        return costs.erase(words.down().at(cell.row() - 1));
    }

    private int inserting(Cell cell) {
        return into == Into.SUBSEQUENCE ? 0 : costs.insert(words.across().at(cell.column() - 1));
    }

    private Text explain(Cell cell) {
        String symbols = words.matches(cell) ? "equal" : mayGoDiagonally(cell) ? "differ" : "unreplaceable";
        return Text.of(
                "edits.step." + symbols,
                words.rowSymbol(cell),
                words.columnSymbol(cell),
                mayGoDiagonally(cell) ? sum(cell.diagonal(), replacing(cell)) : "",
                sum(cell.above(), erasing(cell)),
                sum(cell.left(), inserting(cell)),
                Numerals.show(cheapest(cell)));
    }

    private static String sum(int value, int cost) {
        return Numerals.show(value) + " + " + cost;
    }
}

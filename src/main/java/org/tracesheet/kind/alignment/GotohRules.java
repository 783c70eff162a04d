package org.tracesheet.kind.alignment;

import java.util.Locale;
import org.tracesheet.algorithm.Position;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.Rule;
import org.tracesheet.language.Text;

/** The rules of Gotoh's three matrices, the mistakes made in them, and the words for each step. */
record GotohRules(WordPair words, int replace, int open, int extend) {

    /** A matrix of alignments that end in a gap, and the way back from one of its cells. */
    enum GapMatrix {
        ERASING(1, 0),
        INSERTING(0, 1);

        private final int up;
        private final int back;

        GapMatrix(int up, int back) {
            this.up = up;
            this.back = back;
        }

        String part() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The best alignment before a gap that starts here. */
        int before(Cell cell) {
            return cell.from("matrix", cell.row() - up, cell.column() - back);
        }

        /** The best alignment in which the gap is open already. */
        int within(Cell cell) {
            return cell.at(cell.row() - up, cell.column() - back);
        }

        int here(Cell cell) {
            return cell.from(part(), cell.row(), cell.column());
        }
    }

    Grid best(int[][] key) {
        return words.matrix("matrix", key)
                .withWeight(4)
                .rule(this::least)
                .mistake("diagonal-only", cell -> cell.diagonal() + replacing(cell))
                .explainedBy(cell -> Text.of(
                        words.matches(cell) ? "gotoh.step.equal" : "gotoh.step.differ",
                        words.rowSymbol(cell),
                        words.columnSymbol(cell),
                        Numerals.show(cell.diagonal()) + " + " + replacing(cell),
                        Numerals.show(GapMatrix.ERASING.here(cell)),
                        Numerals.show(GapMatrix.INSERTING.here(cell)),
                        Numerals.show(least(cell))));
    }

    Grid gap(GapMatrix gapMatrix, int[][] key) {
        Rule rule = cell -> Math.min(gapMatrix.before(cell) + open, gapMatrix.within(cell)) + extend;
        return words.matrix(gapMatrix.part(), key)
                .withWeight(3)
                .rule(rule)
                .mistake("opens-every-time", cell -> gapMatrix.before(cell) + open + extend)
                .mistake(
                        "first-symbol-free",
                        cell -> Math.min(gapMatrix.before(cell) + open, gapMatrix.within(cell) + extend))
                .mistake(
                        "never-pays-to-open", cell -> Math.min(gapMatrix.before(cell), gapMatrix.within(cell)) + extend)
                .explainedBy(cell -> Text.of(
                        "gotoh.step." + gapMatrix.part(),
                        gapMatrix == GapMatrix.ERASING ? words.rowSymbol(cell) : words.columnSymbol(cell),
                        Numerals.show(gapMatrix.before(cell)) + " + " + open + " + " + extend,
                        Numerals.show(gapMatrix.within(cell)) + " + " + extend,
                        Numerals.show(rule.valueAt(cell))));
    }

    /** What one move of the path back stands for. */
    Text move(Position from, Position to) {
        Word erased = words.down().sub(from.row(), to.row());
        Word inserted = words.across().sub(from.column(), to.column());
        if (erased.isEmpty() || inserted.isEmpty()) {
            return Text.of(erased.isEmpty() ? "gotoh.move.insert" : "gotoh.move.erase", erased.plus(inserted));
        }
        return Text.of(erased.equals(inserted) ? "edits.move.keep" : "edits.move.replace", erased, inserted);
    }

    private int least(Cell cell) {
        return Math.min(
                cell.diagonal() + replacing(cell),
                Math.min(GapMatrix.ERASING.here(cell), GapMatrix.INSERTING.here(cell)));
    }

    private int replacing(Cell cell) {
        return words.matches(cell) ? 0 : replace;
    }
}

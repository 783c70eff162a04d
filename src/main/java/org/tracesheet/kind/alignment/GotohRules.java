package org.tracesheet.kind.alignment;

import java.util.Locale;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.Rule;
import org.tracesheet.language.Text;

/** Builds Gotoh's three matrices, with their rules, mistakes and steps. */
record GotohRules(WordPair words, int replace, int open, int extend) {

    /** The two matrices of alignments that end in a gap, each with the step back to the cell before. */
    enum Gap {
        ERASING(1, 0),
        INSERTING(0, 1);

        private final int up;
        private final int back;

        Gap(int up, int back) {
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
                        Numerals.show(Gap.ERASING.here(cell)),
                        Numerals.show(Gap.INSERTING.here(cell)),
                        Numerals.show(least(cell))));
    }

    Grid gap(Gap gap, int[][] key) {
        Rule rule = cell -> Math.min(gap.before(cell) + open, gap.within(cell)) + extend;
        return words.matrix(gap.part(), key)
                .withWeight(3)
                .rule(rule)
                .mistake("opens-every-time", cell -> gap.before(cell) + open + extend)
                .mistake("first-symbol-free", cell -> Math.min(gap.before(cell) + open, gap.within(cell) + extend))
                .mistake("never-pays-to-open", cell -> Math.min(gap.before(cell), gap.within(cell)) + extend)
                .explainedBy(cell -> Text.of(
                        "gotoh.step." + gap.part(),
                        gap == Gap.ERASING ? words.rowSymbol(cell) : words.columnSymbol(cell),
                        Numerals.show(gap.before(cell)) + " + " + open + " + " + extend,
                        Numerals.show(gap.within(cell)) + " + " + extend,
                        Numerals.show(rule.valueAt(cell))));
    }

    /** Describes one move of the path back. */
    static Text move(Word erased, Word inserted) {
        if (erased.isEmpty() || inserted.isEmpty()) {
            return Text.of(erased.isEmpty() ? "gotoh.move.insert" : "gotoh.move.erase", erased.plus(inserted));
        }
        return Text.of(erased.equals(inserted) ? "edits.move.keep" : "edits.move.replace", erased, inserted);
    }

    private int least(Cell cell) {
        return Math.min(cell.diagonal() + replacing(cell), Math.min(Gap.ERASING.here(cell), Gap.INSERTING.here(cell)));
    }

    private int replacing(Cell cell) {
        return words.matches(cell) ? 0 : replace;
    }
}

package org.tracesheet.kind.prefix;

import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.algorithm.ZValues;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Builds the part {@code table} that asks for the Z values of a word S, with its rule, mistakes and steps. */
record ZTable(Word word, int base) {

    /** The match found so far that reaches furthest: the symbols from {@code left} to just before {@code right}. */
    private record ZBox(int left, int right) {}

    Grid grid() {
        int[] pi = Borders.prefixFunction(word);
        return Grid.row("table", Text.verbatim("Z[i]"), ZValues.of(word))
                .headed(
                        Axis.numbers(Text.verbatim("i"), base, word.length()),
                        Axis.symbols(Text.verbatim("S[i]"), word))
                .prefilled((row, column) -> column == 0)
                .rule(this::value)
                .mistake("zero-inside-a-match", cell -> leftInBox(cell) > 0 ? 0 : value(cell))
                .mistake("always-copies", cell -> leftInBox(cell) > 0 ? copied(cell) : value(cell))
                .mistake("never-extends", cell -> leftInBox(cell) > 0 ? known(cell) : value(cell))
                .mistake("prefix-function-instead", cell -> pi[cell.column()])
                .explainedBy(this::explain)
                .illustratedBy(this::figure);
    }

    Text definition() {
        return Text.of("z.definition", WordMakers.example("xxyxx", word));
    }

    private int value(Cell cell) {
        int length = known(cell);
        if (length >= leftInBox(cell)) {
            while (cell.column() + length < word.length() && word.at(length) == word.at(cell.column() + length)) {
                length++;
            }
        }
        return length;
    }

    /** How many symbols are known to match without comparing any. */
    private int known(Cell cell) {
        return leftInBox(cell) > 0 ? Math.min(copied(cell), leftInBox(cell)) : 0;
    }

    private int copied(Cell cell) {
        return cell.at(cell.column() - box(cell).left());
    }

    private int leftInBox(Cell cell) {
        return Math.max(0, box(cell).right() - cell.column());
    }

    private ZBox box(Cell cell) {
        Cell aside = cell.unhighlighted();
        ZBox box = new ZBox(0, 0);
        for (int i = 1; i < cell.column(); i++) {
            int right = i + Math.min(aside.at(i), word.length() - i);
            box = right > box.right() ? new ZBox(i, right) : box;
        }
        return box;
    }

    private Text explain(Cell cell) {
        int i = cell.column();
        int value = value(cell);
        if (leftInBox(cell) == 0) {
            return value == 0
                    ? Text.of("z.step.differs", word.symbol(i), word.symbol(0))
                    : Text.of("z.step.compares", word.prefix(value), value);
        }
        int left = box(cell).left();
        cell.highlightColumn(left);
        Text inside =
                Text.of("z.step.inside", left + base, leftInBox(cell), i - left + base, Numerals.show(copied(cell)));
        String outcome = copied(cell) < leftInBox(cell) ? "copies" : value > leftInBox(cell) ? "extends" : "stops";
        return Text.of("both", inside, Text.of("z.step." + outcome, Numerals.show(value)));
    }

    private Strip figure(Cell cell) {
        int shown = Math.min(value(cell) + 1, word.length() - cell.column());
        return Strips.under(Text.verbatim("S"), word, Text.of("z.prefix"), word.prefix(shown), cell.column())
                .numberedFrom(base);
    }
}

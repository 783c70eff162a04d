package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.Rule;
import org.tracesheet.language.Text;

/**
 * Builds the part {@code table} that asks for a pattern's failure table, with its rule, mistakes and steps.
 *
 * @param letter what the statement calls the pattern, such as P
 */
public record FailureTable(String letter, Word pattern, TableConvention convention) {

    public Grid grid(int indexBase) {
        int[] key = convention.table(pattern);
        Grid grid = Grid.row("table", convention.label(), key)
                .headed(
                        Axis.numbers(Text.verbatim("i"), convention.firstIndex(indexBase), key.length),
                        Axis.symbols(Text.verbatim(letter + "[i]"), pattern))
                .rule(rule(BorderRule.RIGHT))
                .explainedBy(this::explain)
                .illustratedBy(this::figure);
        BorderRule.MISTAKES.forEach(mistake -> grid.mistake(mistake.toString(), rule(mistake)));
        for (TableConvention other : TableConvention.values()) {
            if (other != convention) {
                int[] theirs = other.table(pattern);
                Verdict.Diagnosis diagnosis =
                        Verdict.Diagnosis.of("other-convention", other.title(), convention.title());
                grid.minorMistake(diagnosis, cell -> theirs[Objects.checkIndex(cell.column(), theirs.length)]);
            }
        }
        return grid;
    }

    /** At how many positions a border cannot simply grow. These are the hard steps of the prefix function. */
    static long fallbackCount(Word pattern) {
        return Borders.fallbacks(pattern).stream()
                .filter(tried -> tried.size() > 1)
                .count();
    }

    private Rule rule(BorderRule rule) {
        if (convention.isStrict()) {
            // Plain borders are not written in a strict table, so the student works them out on the side.
            int[] borders = rule.run(pattern);
            return cell -> strict(cell, borders[length(cell)]);
        }
        return cell -> convention.offset()
                + (length(cell) < 2 ? length(cell) - 1 : rule.border(pattern, length(cell) - 1, earlier(cell)));
    }

    private int strict(Cell cell, int border) {
        int length = length(cell);
        if (length == 0) {
            return convention.offset() - 1;
        }
        return wouldFailAgain(border, length) ? cell.at(border) : border + convention.offset();
    }

    private boolean wouldFailAgain(int border, int length) {
        return length < pattern.length() && pattern.at(border) == pattern.at(length);
    }

    /** The length of the prefix that a cell is about. */
    private int length(Cell cell) {
        return cell.column() + convention.firstLength();
    }

    private IntUnaryOperator earlier(Cell cell) {
        return length -> cell.at(length - convention.firstLength()) - convention.offset();
    }

    /** The borders that the step tries to extend, longest first. */
    private List<Integer> tried(Cell cell) {
        return BorderRule.RIGHT.tried(pattern, length(cell) - 1, earlier(cell));
    }

    private Text explain(Cell cell) {
        int length = length(cell);
        String value = Numerals.show(rule(BorderRule.RIGHT).valueAt(cell));
        if (length == 0) {
            return Text.of("border.step.empty", value);
        }
        Text reason = convention.isStrict() ? strictReason(cell) : plainReason(cell);
        return Text.of("border.step", reason, value);
    }

    private Text plainReason(Cell cell) {
        Word prefix = pattern.prefix(length(cell));
        if (prefix.length() == 1) {
            return Text.of("border.single", prefix);
        }
        List<Integer> tried = tried(cell);
        tried.forEach(cell::highlightColumn);
        int first = tried.get(0);
        int last = tried.get(tried.size() - 1);
        Word symbol = prefix.suffix(1);
        boolean grows = pattern.symbol(last).equals(symbol);
        if (first == 0) {
            return Text.of(grows ? "border.starts" : "border.none", prefix, symbol, pattern.symbol(0));
        }
        if (tried.size() == 1) {
            return Text.of("border.grows", prefix, symbol, pattern.prefix(first), first + 1);
        }
        Text breaks = Text.of("border.breaks", prefix, symbol, pattern.prefix(first), pattern.symbol(first));
        String outcome =
                (grows ? "border.falls-back" : "border.falls-through") + (tried.size() > 2 ? ".often" : ".once");
        List<Word> shorter = tried.stream().skip(1).map(pattern::prefix).toList();
        return Text.of("both", breaks, Text.of(outcome, shorter, symbol, pattern.prefix(last + 1), last + 1));
    }

    private Text strictReason(Cell cell) {
        int length = length(cell);
        Word prefix = pattern.prefix(length);
        int border = Borders.morrisPratt(pattern)[length];
        cell.highlightColumn(border);
        if (length == pattern.length()) {
            return Text.of("border.strict.whole", pattern.prefix(border), border);
        }
        String reason = wouldFailAgain(border, length) ? "border.strict.same" : "border.strict.differs";
        return Text.of(reason, prefix, pattern.prefix(border), pattern.symbol(border), pattern.symbol(length));
    }

    /** The pattern sliding under itself, once for each border tried. */
    private Strip figure(Cell cell) {
        int length = length(cell);
        int at = convention.isStrict() ? length : length - 1;
        List<Strip.WordRow> rows = new ArrayList<>();
        rows.add(Strip.row(Text.verbatim(letter), 0, pattern, i -> i > at ? Strip.Tone.FADED : Strip.Tone.PLAIN));
        if (at > 0) {
            List<Integer> borders = convention.isStrict() ? List.of(Borders.morrisPratt(pattern)[length]) : tried(cell);
            borders.stream().filter(k -> k <= at).forEach(k -> rows.add(borderRow(pattern, k, at)));
        }
        return new Strip(null, rows);
    }

    /** The row of a figure that tries to extend the border of length k by the symbol at a position. */
    static Strip.WordRow borderRow(Word pattern, int k, int at) {
        boolean hasNext = at < pattern.length();
        Strip.Tone next = hasNext && pattern.at(k) == pattern.at(at) ? Strip.Tone.MATCH : Strip.Tone.MISMATCH;
        Word shown = pattern.prefix(hasNext ? k + 1 : k);
        return Strip.row(Text.verbatim("k = " + k), at - k, shown, i -> i < k ? Strip.Tone.PLAIN : next);
    }
}

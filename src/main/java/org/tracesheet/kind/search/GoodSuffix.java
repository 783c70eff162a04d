package org.tracesheet.kind.search;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.ShiftTables;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Dice;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Verdict;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.shape.Axis;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.language.Text;

/** Fill in the good-suffix shifts of Boyer–Moore, by the strong rule. */
final class GoodSuffix implements Kind {

    @Override
    public String name() {
        return "good-suffix";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("table");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(
                Params.PATTERN,
                draw.byDifficulty(8, 10, 12),
                Word.of("abcdef"),
                RandomWords.onFewSymbols(3, GoodSuffix::recurring));
    }

    /** A word whose suffixes come back inside it. */
    private static Word recurring(Dice dice, int length, Word alphabet) {
        return RandomWords.bordered(dice, length, alphabet).reversed();
    }

    /** The cells whose suffix has a copy inside the pattern. */
    @Override
    public int hardSteps(Given given) {
        int[] key = ShiftTables.goodSuffix(given.get(Params.PATTERN));
        return (int) IntStream.range(0, key.length).filter(j -> key[j] <= j).count();
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        int m = pattern.length();
        int base = given.get(Params.INDEX_BASE);
        int[] key = ShiftTables.goodSuffix(pattern);
        Grid table = table("table", pattern, base)
                .rule(cell -> repeatsLeft(key, cell.column()) ? cell.left() : key[cell.column()])
                .mistake("weak-rule", cell -> weak(pattern, cell.column()))
                .mistake("ignores-prefix", cell -> key[cell.column()] > cell.column() + 1 ? m : key[cell.column()])
                .confusion(Verdict.Diagnosis.of("by-suffix-length"), cell -> key[m - 1 - cell.column()])
                .confusion(Verdict.Diagnosis.of("text-pointer"), cell -> key[cell.column()] + m - 1 - cell.column())
                .explained(cell -> explain(pattern, cell.column(), key[cell.column()]))
                .drawn(cell -> slide(pattern, cell.column(), key[cell.column()], base));
        Word example = Word.of(pattern.indexOf('x') < 0 ? "xyxy" : "pqpq");
        return Problem.of(this, say("statement", pattern), table).noting(say("convention", example));
    }

    /** The bare table, for the kinds that show it. */
    static Grid table(String name, Word pattern, int base) {
        return Grid.row(name, Text.verbatim("good[j]"), ShiftTables.goodSuffix(pattern))
                .headed(
                        Axis.numbers(Text.verbatim("j"), base, pattern.length()),
                        Axis.symbols(Text.verbatim("P[j]"), pattern));
    }

    /** Where only a border of the pattern can line up, neighbouring cells share that border, and so a slip in it. */
    private static boolean repeatsLeft(int[] key, int j) {
        return j > 0 && key[j] > j && key[j] == key[j - 1];
    }

    /** The least shift that agrees with the matched suffix, whatever it brings under the mismatch. */
    private static int weak(Word pattern, int j) {
        for (int shift = 1; ; shift++) {
            int from = Math.max(j + 1, shift);
            if (pattern.sub(from, pattern.length()).equals(pattern.sub(from - shift, pattern.length() - shift))) {
                return shift;
            }
        }
    }

    private Text explain(Word pattern, int j, int shift) {
        int m = pattern.length();
        Word suffix = pattern.sub(j + 1, m);
        if (suffix.isEmpty()) {
            return say(shift <= j ? "step.empty" : "step.empty-all-alike", pattern.symbol(j), shift);
        }
        Text found = shift <= j
                ? say("step.copy", suffix, pattern.symbol(j), pattern.symbol(j - shift), shift)
                : say(
                        shift < m ? "step.border" : "step.none",
                        suffix,
                        pattern.symbol(j),
                        pattern.prefix(m - shift),
                        shift);
        int weak = weak(pattern, j);
        return weak < shift ? Text.of("both", found, say("step.not-weak", weak, pattern.symbol(j))) : found;
    }

    /** The pattern with its mismatch and matched suffix, and the pattern moved on under it. */
    private Strip slide(Word pattern, int j, int shift, int base) {
        IntFunction<Strip.Tone> before =
                i -> i < j ? Strip.Tone.FADED : i == j ? Strip.Tone.MISMATCH : Strip.Tone.MATCH;
        IntFunction<Strip.Tone> after = i -> i + shift < j || i + shift >= pattern.length()
                ? Strip.Tone.FADED
                : i + shift == j ? Strip.Tone.PLAIN : Strip.Tone.MATCH;
        return Strip.of(
                        Strip.row(Text.verbatim("P"), 0, pattern, before),
                        Strip.row(say("moved", shift), shift, pattern, after))
                .numberedFrom(base);
    }
}

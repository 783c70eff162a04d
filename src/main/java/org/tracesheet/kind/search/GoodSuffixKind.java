package org.tracesheet.kind.search;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.ShiftTables;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Fill in the good-suffix shifts of Boyer–Moore, by the strong rule. */
public final class GoodSuffixKind extends Kind {

    public GoodSuffixKind() {
        super("good-suffix", List.of(Params.PATTERN, Params.INDEX_BASE), List.of("table"));
    }

    @Override
    public void draw(Draw draw) {
        WordMaker maker = RandomWords.onFewSymbols(3, GoodSuffixKind::recurring);
        draw.word(Params.PATTERN, draw.byDifficulty(8, 10, 12), Word.of("abcdef"), maker);
    }

    /** A word whose suffixes come back inside it. */
    private static Word recurring(SeededRandom random, int length, Word alphabet) {
        return RandomWords.bordered(random, length, alphabet).reversed();
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        int m = pattern.length();
        int base = given.get(Params.INDEX_BASE);
        int[] key = ShiftTables.goodSuffix(pattern);
        Grid table = table("table", pattern, base)
                .rule(cell -> repeatsLeft(key, cell.column()) ? cell.left() : key[cell.column()])
                .mistake("weak-rule", cell -> weakShift(pattern, cell.column()))
                .mistake("ignores-prefix", cell -> key[cell.column()] > cell.column() + 1 ? m : key[cell.column()])
                .minorMistake(Verdict.Diagnosis.of("by-suffix-length"), cell -> key[m - 1 - cell.column()])
                .minorMistake(Verdict.Diagnosis.of("text-pointer"), cell -> key[cell.column()] + m - 1 - cell.column())
                .explainedBy(cell -> explain(pattern, cell.column(), key[cell.column()]))
                .illustratedBy(cell -> figure(pattern, cell.column(), key[cell.column()], base));
        Word example = WordMakers.example("xyxy", pattern);
        long suffixesWithACopy = IntStream.range(0, m).filter(j -> key[j] <= j).count();
        return Problem.of(this, say("statement", pattern), table)
                .withConvention(say("convention", example))
                .withHardSteps(suffixesWithACopy);
    }

    /** The table without its rule, which {@code boyer-moore-trace} shows too. */
    static Grid table(String name, Word pattern, int base) {
        return Grid.row(name, Text.verbatim("good[j]"), ShiftTables.goodSuffix(pattern))
                .headed(
                        Axis.numbers(Text.verbatim("j"), base, pattern.length()),
                        Axis.symbols(Text.verbatim("P[j]"), pattern));
    }

    /** Whether a cell repeats its left neighbour, as both line up the same border. A slip in one is then carried. */
    private static boolean repeatsLeft(int[] key, int j) {
        return j > 0 && key[j] > j && key[j] == key[j - 1];
    }

    /** The weak rule: the least shift that agrees with the matched suffix, whatever it brings under the mismatch. */
    private static int weakShift(Word pattern, int j) {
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
        String noCopy = shift < m ? "step.border" : "step.none";
        Text found = shift <= j
                ? say("step.copy", suffix, pattern.symbol(j), pattern.symbol(j - shift), shift)
                : say(noCopy, suffix, pattern.symbol(j), pattern.prefix(m - shift), shift);
        int weakShift = weakShift(pattern, j);
        return weakShift < shift ? Text.of("both", found, say("step.not-weak", weakShift, pattern.symbol(j))) : found;
    }

    /** The pattern with its mismatch and matched suffix, and the pattern moved on under it. */
    private Strip figure(Word pattern, int j, int shift, int base) {
        IntFunction<Strip.Tone> before =
                i -> i < j ? Strip.Tone.FADED : i == j ? Strip.Tone.MISMATCH : Strip.Tone.MATCH;
        IntFunction<Strip.Tone> after = i -> i + shift < j || i + shift >= pattern.length()
                ? Strip.Tone.FADED
                : i + shift == j ? Strip.Tone.PLAIN : Strip.Tone.MATCH;
        Strip.WordRow moved = Strip.row(say("moved", shift), shift, pattern, after);
        return new Strip(base, List.of(Strip.row(Text.verbatim("P"), 0, pattern, before), moved));
    }
}

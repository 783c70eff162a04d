package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Run the prefix function by hand: the borders tried at each position, and the table that results. */
final class PrefixFunctionTraceKind implements Kind {

    @Override
    public String name() {
        return "prefix-function-trace";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Params.INDEX_BASE);
    }

    @Override
    public List<String> parts() {
        return List.of("fallbacks", "table");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(
                Params.PATTERN,
                draw.byDifficulty(8, 11, 14),
                WordMakers.POOL,
                WordMakers.few(3, RandomWords::bordered));
    }

    @Override
    public int hardSteps(Given given) {
        return new PrefixFunctionKind().hardSteps(given);
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        int base = given.get(Params.INDEX_BASE);
        Grid table = FailureTable.of(pattern, TableConvention.PI, base);
        Word example = WordMakers.example("xxy", pattern);
        Problem problem = pattern.length() == 1
                ? Problem.of(this, say("statement", pattern), table)
                : Problem.of(this, say("statement", pattern), fallbacks(pattern, base, table), table);
        return problem.withConvention(TableConvention.PI.definition(pattern))
                .withConvention(say("convention." + base, example));
    }

    private Boxes<List<Integer>> fallbacks(Word pattern, int base, Grid table) {
        List<Text> labels = IntStream.range(0, pattern.length())
                .mapToObj(i -> say("label", i + base, pattern.symbol(i)))
                .toList();
        List<List<Integer>> key = Borders.fallbacks(pattern);
        Boxes<List<Integer>> boxes = Boxes.listed("fallbacks", labels, Notations.NUMBERS.withHelp(say("help")), key, 1)
                .rule((i, own, work) -> {
                    GridValues pi = table.read(work);
                    return tried(BorderRule.RIGHT, pattern, i, length -> pi.at(0, length - 1));
                })
                .rule((i, own, work) -> tried(
                        BorderRule.RIGHT, pattern, i, length -> outcome(pattern, length - 1, own.get(length - 1))));
        table.rule(
                cell -> outcome(pattern, cell.column(), boxes.read(cell.work()).get(cell.column())));
        for (BorderRule mistake :
                List.of(BorderRule.RESET_TO_ZERO, BorderRule.FIRST_SYMBOL_ONLY, BorderRule.STEP_BACK_BY_ONE)) {
            int[] borders = mistake.run(pattern);
            boxes.mistake(
                    mistake.toString(),
                    IntStream.range(0, pattern.length())
                            .mapToObj(i ->
                                    i == 0 ? List.<Integer>of() : tried(mistake, pattern, i, length -> borders[length]))
                            .toList());
        }
        return boxes.withSteps(() -> IntStream.range(1, pattern.length())
                .mapToObj(i -> step(pattern, i, base, key.get(i), table)
                        .filling(boxes.form().field(i)))
                .toList());
    }

    /** The values of k that a rule tries at position i; {@code earlier} gives a prefix's border by its length. */
    private static List<Integer> tried(BorderRule rule, Word pattern, int i, IntUnaryOperator earlier) {
        int k = Objects.checkIndex(earlier.applyAsInt(i), i);
        List<Integer> tried = new ArrayList<>(List.of(k));
        while (k > 0 && pattern.at(k) != pattern.at(i) && rule != BorderRule.RESET_TO_ZERO) {
            k = switch (rule) {
                case FIRST_SYMBOL_ONLY -> 0;
                case STEP_BACK_BY_ONE -> k - 1;
                default -> Objects.checkIndex(earlier.applyAsInt(k), k);
            };
            tried.add(k);
        }
        return tried;
    }

    /** The border that is left at position i after these tries. */
    private static int outcome(Word pattern, int i, List<Integer> tried) {
        return !tried.isEmpty() && pattern.at(tried.get(tried.size() - 1)) == pattern.at(i)
                ? tried.get(tried.size() - 1) + 1
                : 0;
    }

    private Step step(Word pattern, int i, int base, List<Integer> tried, Grid table) {
        Text sentence = say("step.start", i + base, pattern.symbol(i), tried.get(0));
        List<String> read = new ArrayList<>(List.of(table.layout().field(0, i - 1)));
        List<Strip.WordRow> rows = new ArrayList<>(List.of(Strip.row(Text.verbatim("P"), pattern.prefix(i + 1))));
        for (int turn = 0; turn < tried.size(); turn++) {
            int k = tried.get(turn);
            boolean fits = pattern.at(k) == pattern.at(i);
            if (turn + 1 < tried.size()) {
                read.add(table.layout().field(0, k - 1));
                sentence = Text.of(
                        "both",
                        sentence,
                        say("step.falls", k + base, pattern.symbol(k), k - 1 + base, tried.get(turn + 1)));
            } else {
                sentence = Text.of(
                        "both", sentence, say(fits ? "step.fits" : "step.ends", k + base, pattern.symbol(k), tried));
            }
            Strip.Tone last = fits ? Strip.Tone.MATCH : Strip.Tone.MISMATCH;
            rows.add(Strip.row(
                    Text.verbatim("k = " + k), i - k, pattern.prefix(k + 1), at -> at < k ? Strip.Tone.PLAIN : last));
        }
        return Step.of(sentence).highlighting(read).withFigure(new Strip(base, rows));
    }
}

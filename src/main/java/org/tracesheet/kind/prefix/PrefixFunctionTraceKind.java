package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.List;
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
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Run the prefix function by hand: the borders tried at each position, and the table that results. */
public final class PrefixFunctionTraceKind extends Kind {

    public PrefixFunctionTraceKind() {
        super("prefix-function-trace", List.of(Params.PATTERN, Params.INDEX_BASE), List.of("fallbacks", "table"));
    }

    @Override
    public void draw(Draw draw) {
        WordMakers.drawOnFewLetters(draw, Params.PATTERN, draw.byDifficulty(8, 11, 14), 3, RandomWords::bordered);
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        int base = given.get(Params.INDEX_BASE);
        Grid table = new FailureTable("P", pattern, TableConvention.PI).grid(base);
        Word example = WordMakers.example("xxy", pattern);
        Problem problem = pattern.length() == 1
                ? Problem.of(this, say("statement", pattern), table)
                : Problem.of(this, say("statement", pattern), fallbacks(pattern, base, table), table);
        return problem.withConvention(TableConvention.PI.definition(pattern))
                .withConvention(say("convention." + base, example))
                .withHardSteps(FailureTable.fallbackCount(pattern));
    }

    private Boxes<List<Integer>> fallbacks(Word pattern, int base, Grid table) {
        List<Text> labels = IntStream.range(0, pattern.length())
                .mapToObj(i -> say("label", i + base, pattern.symbol(i)))
                .toList();
        List<List<Integer>> key = Borders.fallbacks(pattern);
        Boxes<List<Integer>> boxes = Boxes.listed("fallbacks", labels, Notations.NUMBERS.withHelp(say("help")), key, 1)
                .rule((i, own, work) -> {
                    GridValues pi = table.read(work);
                    return triedWith(pattern, i, length -> pi.at(0, length - 1));
                })
                .rule((i, own, work) ->
                        triedWith(pattern, i, length -> borderAfter(pattern, length - 1, own.get(length - 1))));
        table.rule(cell ->
                borderAfter(pattern, cell.column(), boxes.read(cell.work()).get(cell.column())));
        for (BorderRule mistake :
                List.of(BorderRule.RESET_TO_ZERO, BorderRule.FIRST_SYMBOL_ONLY, BorderRule.STEP_BACK_BY_ONE)) {
            int[] borders = mistake.run(pattern);
            List<List<Integer>> answer = IntStream.range(0, pattern.length())
                    .mapToObj(i -> i == 0 ? List.<Integer>of() : mistake.tried(pattern, i, length -> borders[length]))
                    .toList();
            boxes.mistake(mistake.toString(), answer);
        }
        return boxes.withSteps(() -> IntStream.range(1, pattern.length())
                .mapToObj(i -> positionStep(pattern, i, base, key.get(i), table)
                        .filling(boxes.form().field(i)))
                .toList());
    }

    /** The tries at position i that follow from a student's borders, each of which must be shorter than its word. */
    private static List<Integer> triedWith(Word pattern, int i, IntUnaryOperator border) {
        return BorderRule.RIGHT.tried(pattern, i, length -> BorderRule.proper(border, length));
    }

    /** The border at position i that follows from these tries. */
    private static int borderAfter(Word pattern, int i, List<Integer> tried) {
        if (tried.isEmpty()) {
            return 0;
        }
        int last = tried.get(tried.size() - 1);
        return pattern.at(last) == pattern.at(i) ? last + 1 : 0;
    }

    private Step positionStep(Word pattern, int i, int base, List<Integer> tried, Grid table) {
        Text sentence = say("step.start", i + base, pattern.symbol(i), tried.get(0));
        List<String> read = new ArrayList<>(List.of(table.layout().field(0, i - 1)));
        List<Strip.WordRow> rows = new ArrayList<>(List.of(Strip.row(Text.verbatim("P"), pattern.prefix(i + 1))));
        for (int turn = 0; turn < tried.size(); turn++) {
            int k = tried.get(turn);
            Text outcome;
            if (turn + 1 < tried.size()) {
                read.add(table.layout().field(0, k - 1));
                outcome = say("step.falls", k + base, pattern.symbol(k), k - 1 + base, tried.get(turn + 1));
            } else {
                boolean fits = pattern.at(k) == pattern.at(i);
                outcome = say(fits ? "step.fits" : "step.ends", k + base, pattern.symbol(k), tried);
            }
            sentence = Text.of("both", sentence, outcome);
            rows.add(FailureTable.borderRow(pattern, k, i));
        }
        return Step.of(sentence).highlighting(read).withFigure(new Strip(base, rows));
    }
}

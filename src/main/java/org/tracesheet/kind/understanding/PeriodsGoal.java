package org.tracesheet.kind.understanding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Periods;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** A word with these periods and no others; the largest is its length. */
record PeriodsGoal(List<Integer> periods) implements Goal {

    /** The witness may need a different letter for each position. */
    private static final int MAX_LENGTH = 26;

    private static final Param<List<Integer>> PERIODS =
            Params.listOf(Params.number("periods", 1, MAX_LENGTH), MAX_LENGTH).optional();
    static final GoalType TYPE =
            new GoalType("periods", List.of(PERIODS), PeriodsGoal::draw, given -> new PeriodsGoal(given.get(PERIODS)));

    PeriodsGoal {
        periods = periods.stream().distinct().sorted().toList();
    }

    private static void draw(Draw draw) {
        draw.value(PERIODS, () -> {
            int length = draw.byDifficulty(8, 12, 17) + draw.random().below(3);
            return Periods.of(
                    WordMakers.withBorders(draw.byDifficulty(2, 3, 4)).make(draw.random(), length, RandomWords.ABC));
        });
    }

    @Override
    public Text statement() {
        return Text.of("construct.periods.statement", length(), periods);
    }

    @Override
    public Text convention() {
        Word example = Word.of(length() == 5 ? "xyx" : "xyxyx");
        return Text.of("periods.convention", example, Periods.of(example));
    }

    @Override
    public int length() {
        return periods.get(periods.size() - 1);
    }

    /**
     * The word with these periods and as many different letters as possible. Any further period that it has, every word
     * with these periods has, so the goal is then impossible.
     */
    @Override
    public Word witness() {
        Word word = tied(periods);
        if (!Periods.of(word).equals(periods)) {
            throw new BadInputException("construct.periods.impossible", periods, Periods.of(word));
        }
        return word;
    }

    @Override
    public Optional<Text> objection(Word word) {
        List<Integer> own = Periods.of(word);
        return own.equals(periods) ? Optional.empty() : Optional.of(Text.of("construct.periods.differ", own));
    }

    @Override
    public List<Step> steps(Word witness) {
        List<Step> steps = new ArrayList<>(List.of(Step.of(Text.of("construct.periods.step.start", tied(List.of())))));
        for (int i = 0; i < periods.size() - 1; i++) {
            int period = periods.get(i);
            Word word = tied(periods.subList(0, i + 1));
            steps.add(Step.of(Text.of("construct.periods.step.tie", period, word))
                    .withFigure(Strips.underItself(word, length() - period, period)));
        }
        steps.add(Step.of(Text.of("construct.periods.step.done", witness)));
        return steps;
    }

    @Override
    public int hardSteps() {
        return periods.size();
    }

    /** The word in which only positions that these distances tie together have the same letter. */
    private Word tied(List<Integer> distances) {
        int[] symbols = IntStream.range(0, length()).toArray();
        for (int distance : distances) {
            for (int i = 0; i + distance < length(); i++) {
                int kept = symbols[i];
                int replaced = symbols[i + distance];
                Arrays.setAll(symbols, at -> symbols[at] == replaced ? kept : symbols[at]);
            }
        }
        List<Integer> classes = Arrays.stream(symbols).distinct().boxed().toList();
        return Word.ofSymbols(Arrays.stream(symbols)
                .map(symbol -> 'a' + classes.indexOf(symbol))
                .toArray());
    }
}

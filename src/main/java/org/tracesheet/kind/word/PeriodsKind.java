package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Periods;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** List every period of a word. */
public final class PeriodsKind extends Kind {

    public PeriodsKind() {
        super("periods", List.of(SharedParams.WORD), List.of("periods", "smallest"));
    }

    @Override
    public void draw(Draw draw) {
        WordMaker maker = WordMakers.withBorders(draw.byDifficulty(2, 3, 4));
        WordMakers.drawOnFewLetters(draw, SharedParams.WORD, draw.byDifficulty(9, 13, 18), 3, maker);
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(SharedParams.WORD);
        int n = word.length();
        List<Integer> key = Periods.of(word);
        int least = key.get(0);
        List<Integer> divisors = key.stream().filter(p -> n % p == 0).toList();
        List<Integer> multiples =
                key.stream().filter(p -> p % least == 0 || p == n).toList();
        ItemSet<Integer> periods = ItemSet.of("periods", Notations.NUMBERS, key)
                .withWeight(4)
                .whyWrong(p -> whyNot(word, p))
                .mistake("divisors-only", divisors)
                .mistake("multiples-only", multiples)
                .mistake("border-lengths", Borders.chain(word))
                .minorMistake("leaves-out-length", key.subList(0, key.size() - 1))
                .withSteps(() -> steps(word, key));
        SingleValue<Integer> smallest = SingleValue.number("smallest", least)
                .carriedFrom(work ->
                        periods.read(work).stream().min(Integer::compare).orElse(least))
                .mistake("divisors-only", divisors.get(0))
                .withSteps(() -> List.of(step("step.smallest", least, n, n - least)));
        Word example = WordMakers.example("xyxyx", word);
        return Problem.of(this, say("statement", word, n), periods, smallest)
                .withConvention(say("convention", example, Periods.of(example)))
                .withHardSteps(key.size());
    }

    /** Why {@code p} is not a period of the word. */
    static Text whyNot(Word word, int p) {
        if (p < 1 || p > word.length()) {
            return Text.of("period.out-of-range", Numerals.show(p), word.length());
        }
        return Text.of("period.broken", p, word.prefix(word.length() - p), word.suffix(word.length() - p));
    }

    private List<Step> steps(Word word, List<Integer> key) {
        List<Step> steps = new ArrayList<>();
        for (int p = 1; p < word.length(); p++) {
            Text sentence = key.contains(p) ? say("step.fits", p, word.suffix(word.length() - p)) : whyNot(word, p);
            steps.add(Step.of(sentence).withFigure(Strips.underItself(word, word.length() - p, p)));
        }
        steps.add(step("step.all", word.length(), key));
        return steps;
    }
}

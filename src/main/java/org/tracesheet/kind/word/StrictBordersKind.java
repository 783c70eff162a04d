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
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.kind.shared.ChosenPrefix;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** List the strict borders of a prefix of a pattern, and the periods that its next symbol interrupts. */
public final class StrictBordersKind extends Kind {

    public StrictBordersKind() {
        super("strict-borders", List.of(Params.PATTERN, ChosenPrefix.LENGTH), List.of("borders", "periods"));
        setMistakesToExpose(3); // All three, so that some borders are strict and some are not.
    }

    @Override
    public void draw(Draw draw) {
        ChosenPrefix.draw(draw);
    }

    @Override
    public Problem pose(Given given) {
        ChosenPrefix prefix = ChosenPrefix.of(given);
        int length = prefix.length();
        List<Integer> key = Borders.strict(prefix.pattern(), length);
        List<Integer> interrupted = Periods.interrupted(prefix.pattern(), length);
        List<Integer> all = prefix.borders();
        List<Integer> notStrict = all.stream().filter(k -> !key.contains(k)).toList();
        List<Integer> nonEmpty = key.stream().filter(k -> k > 0).toList();
        ItemSet<Integer> borders = ItemSet.of("borders", Notations.NUMBERS, key)
                .withWeight(3)
                .whyWrong(k -> all.contains(k) ? explain(prefix, k) : say("no-border", Numerals.show(k)))
                .mistake("all-borders", all)
                .mistake("same-next-symbol", notStrict)
                .minorMistake("leaves-out-empty-border", nonEmpty)
                .withSteps(() -> steps(prefix, key));
        ItemSet<Integer> periods = ItemSet.of("periods", Notations.NUMBERS, interrupted)
                .carriedFrom(
                        work -> borders.read(work).stream().map(k -> length - k).toList())
                .whyWrong(p -> all.contains(length - p) ? say("goes-on", p) : PeriodsKind.whyNot(prefix.word(), p))
                .mistake("border-lengths", key)
                .withSteps(
                        () -> List.of(key.isEmpty() ? step("step.none") : step("step.periods", length, interrupted)));
        Word example = WordMakers.example("xyxy", prefix.pattern());
        return Problem.of(this, say("statement", prefix.pattern(), length, prefix.word()), borders, periods)
                .withFigure(prefix.figure())
                .withConvention(say("convention", example, example.prefix(3), example.prefix(1)))
                .withHardSteps(all.size());
    }

    private Text explain(ChosenPrefix prefix, int k) {
        Word pattern = prefix.pattern();
        if (prefix.length() == pattern.length()) {
            return say("step.whole", pattern.prefix(k), k);
        }
        Word next = pattern.symbol(prefix.length());
        String sentence = pattern.symbol(k).equals(next) ? "step.same" : "step.differs";
        return say(sentence, pattern.prefix(k), k, pattern.symbol(k), next);
    }

    private List<Step> steps(ChosenPrefix prefix, List<Integer> key) {
        List<Step> steps = new ArrayList<>();
        for (int k : prefix.borders()) {
            steps.add(Step.of(explain(prefix, k))
                    .withFigure(Strips.underItself(prefix.pattern(), k + 1, prefix.length() - k)));
        }
        steps.add(Step.of(key.isEmpty() ? say("step.none") : say("step.borders", key)));
        return steps;
    }
}

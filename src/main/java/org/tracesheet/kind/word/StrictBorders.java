package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Periods;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.shape.ItemSet;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.language.Text;

/** List the strict borders of a prefix of a pattern, and the periods that its next symbol interrupts. */
final class StrictBorders implements Kind {

    @Override
    public String name() {
        return "strict-borders";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, ChosenPrefix.LENGTH);
    }

    @Override
    public List<String> parts() {
        return List.of("borders", "periods");
    }

    @Override
    public void draw(Draw draw) {
        ChosenPrefix.draw(draw);
    }

    @Override
    public int hardSteps(Given given) {
        return ChosenPrefix.of(given).borders().size();
    }

    /** All three, so that some borders are strict and some are not. */
    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public Problem pose(Given given) {
        ChosenPrefix prefix = ChosenPrefix.of(given);
        int length = prefix.length();
        List<Integer> key = Borders.strict(prefix.pattern(), length);
        List<Integer> interrupted = Periods.interrupted(prefix.pattern(), length);
        ItemSet<Integer> borders = ItemSet.of("borders", Notations.NUMBERS, key)
                .weighing(3)
                .rejecting(
                        k -> prefix.borders().contains(k) ? verdictOn(prefix, k) : say("no-border", Numerals.show(k)))
                .mistake("all-borders", prefix.borders())
                .mistake(
                        "same-next-symbol",
                        prefix.borders().stream().filter(k -> !key.contains(k)).toList())
                .confusion(
                        "leaves-out-empty-border",
                        key.stream().filter(k -> k > 0).toList())
                .worked(() -> steps(prefix, key));
        ItemSet<Integer> periods = ItemSet.of("periods", Notations.NUMBERS, interrupted)
                .following(
                        work -> borders.read(work).stream().map(k -> length - k).toList())
                .rejecting(p -> prefix.borders().contains(length - p)
                        ? say("goes-on", p)
                        : WordPeriods.whyNot(prefix.word(), p))
                .mistake("border-lengths", key)
                .worked(() ->
                        List.of(Step.of(key.isEmpty() ? say("step.none") : say("step.periods", length, interrupted))));
        Word example = Letters.example("xyxy", prefix.pattern());
        return Problem.of(this, say("statement", prefix.pattern(), length, prefix.word()), borders, periods)
                .showing(prefix.figure())
                .noting(say("convention", example, example.prefix(3), example.prefix(1)));
    }

    private Text verdictOn(ChosenPrefix prefix, int k) {
        Word pattern = prefix.pattern();
        if (prefix.length() == pattern.length()) {
            return say("step.whole", pattern.prefix(k), k);
        }
        Word next = pattern.symbol(prefix.length());
        return say(
                pattern.symbol(k).equals(next) ? "step.same" : "step.differs",
                pattern.prefix(k),
                k,
                pattern.symbol(k),
                next);
    }

    private List<Step> steps(ChosenPrefix prefix, List<Integer> key) {
        List<Step> steps = new ArrayList<>();
        for (int k : prefix.borders()) {
            steps.add(
                    Step.of(verdictOn(prefix, k)).showing(Slides.itself(prefix.pattern(), k + 1, prefix.length() - k)));
        }
        steps.add(Step.of(key.isEmpty() ? say("step.none") : say("step.borders", key)));
        return steps;
    }
}

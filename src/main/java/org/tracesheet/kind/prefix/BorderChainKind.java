package org.tracesheet.kind.prefix;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.line.Sequence;
import org.tracesheet.kind.shared.ChosenPrefix;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Follow the prefix function down from one prefix, through all of its borders. */
final class BorderChainKind implements Kind {

    @Override
    public String name() {
        return "border-chain";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, ChosenPrefix.LENGTH);
    }

    @Override
    public List<String> parts() {
        return List.of("chain");
    }

    @Override
    public void draw(Draw draw) {
        ChosenPrefix.draw(draw);
    }

    @Override
    public int hardSteps(Given given) {
        return ChosenPrefix.of(given).borders().size();
    }

    @Override
    public Problem pose(Given given) {
        ChosenPrefix prefix = ChosenPrefix.of(given);
        Word pattern = prefix.pattern();
        int length = prefix.length();
        int[] pi = Borders.morrisPratt(pattern);
        List<Integer> key = prefix.borders();
        Sequence<Integer> chain = Sequence.of(
                        "chain", Notations.NUMBERS.withHelp(say("help")), key, down(length, k -> pi[k]))
                .whyWrong((before, k) -> whyNot(pattern.prefix(last(length, before)), k))
                .mistakeRule("step-back-by-one", down(length, k -> k == length ? pi[k] : k - 1))
                .mistakeRule("index-for-length", down(length, k -> Objects.checkIndex(pi[k + 1], k)))
                .mistakeRule(
                        "no-overlap", down(length, k -> BorderRule.NO_OVERLAP.border(pattern, k - 1, at -> pi[at])))
                .mistake(
                        "longest-border-only",
                        Stream.of(key.get(0), 0).distinct().toList())
                .minorMistake(
                        "starts-with-length",
                        Stream.concat(Stream.of(length), key.stream()).toList())
                .minorMistake("stops-before-zero", key.subList(0, key.size() - 1))
                .withSteps(() -> steps(prefix, key));
        Word example = WordMakers.example("xyxyx", pattern);
        return Problem.of(this, say("statement", pattern, length), chain)
                .withFigure(prefix.figure())
                .withConvention(say("convention", example, Borders.chain(example)));
    }

    private static Sequence.NextItems<Integer> down(int length, IntUnaryOperator step) {
        return before -> last(length, before) <= 0 ? List.of() : List.of(step.applyAsInt(last(length, before)));
    }

    private static int last(int length, List<Integer> before) {
        return before.isEmpty() ? length : before.get(before.size() - 1);
    }

    private Text whyNot(Word word, int k) {
        return say(Borders.chain(word).contains(k) ? "not-longest" : "no-border", word, Numerals.show(k));
    }

    private List<Step> steps(ChosenPrefix prefix, List<Integer> key) {
        List<Step> steps = new ArrayList<>();
        Word word = prefix.word();
        for (int k : key) {
            steps.add(Step.of(say("step.border", word, word.prefix(k), word.length(), k))
                    .withFigure(Strips.itself(word, k, word.length() - k)));
            word = word.prefix(k);
        }
        steps.add(Step.of(say("step.all", key)));
        return steps;
    }
}

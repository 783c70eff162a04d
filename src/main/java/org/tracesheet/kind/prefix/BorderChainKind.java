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
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.line.Sequence;
import org.tracesheet.kind.shared.ChosenPrefix;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Follow the prefix function down from one prefix, through all of its borders. */
public final class BorderChainKind extends Kind {

    public BorderChainKind() {
        super("border-chain", List.of(Params.PATTERN, ChosenPrefix.LENGTH), List.of("chain"));
    }

    @Override
    public void draw(Draw draw) {
        ChosenPrefix.draw(draw);
    }

    @Override
    public Problem pose(Given given) {
        ChosenPrefix prefix = ChosenPrefix.of(given);
        Word pattern = prefix.pattern();
        int length = prefix.length();
        int[] pi = Borders.morrisPratt(pattern);
        List<Integer> key = prefix.borders();
        IntUnaryOperator noOverlap = k -> BorderRule.NO_OVERLAP.border(pattern, k - 1, at -> pi[at]);
        Notation<List<Integer>> notation = Notations.NUMBERS.withHelp(say("help"));
        List<Integer> withLength =
                Stream.concat(Stream.of(length), key.stream()).toList();
        Sequence<Integer> chain = Sequence.of("chain", notation, key, descending(length, k -> pi[k]))
                .whyWrong((before, k) -> whyNot(pattern.prefix(last(length, before)), k))
                .mistakeRule("step-back-by-one", descending(length, k -> k == length ? pi[k] : k - 1))
                .mistakeRule("index-for-length", descending(length, k -> Objects.checkIndex(pi[k + 1], k)))
                .mistakeRule("no-overlap", descending(length, noOverlap))
                .mistake("longest-border-only", key.get(0) == 0 ? key : List.of(key.get(0), 0))
                .minorMistake("starts-with-length", withLength)
                .minorMistake("stops-before-zero", key.subList(0, key.size() - 1))
                .withSteps(() -> steps(prefix, key));
        Word example = WordMakers.example("xyxyx", pattern);
        return Problem.of(this, say("statement", pattern, length), chain)
                .withFigure(prefix.figure())
                .withConvention(say("convention", example, Borders.chain(example)))
                .withHardSteps(key.size());
    }

    /** The rule that gets each border from the one before by {@code step}, until it reaches 0. */
    private static Sequence.NextItems<Integer> descending(int length, IntUnaryOperator step) {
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
            steps.add(step("step.border", word, word.prefix(k), word.length(), k)
                    .withFigure(Strips.underItself(word, k, word.length() - k)));
            word = word.prefix(k);
        }
        steps.add(step("step.all", key));
        return steps;
    }
}

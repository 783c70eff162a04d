package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** Find the longest suffix of a text that is a prefix of a pattern. */
final class OverlapKind implements Kind {

    @Override
    public String name() {
        return "overlap";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.TEXT, Params.PATTERN);
    }

    @Override
    public List<String> parts() {
        return List.of("length");
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(Params.TEXT).map(RandomWords::alphabetFor).orElse(RandomWords.ABC);
        Word pattern = draw.word(
                Params.PATTERN, draw.byDifficulty(6, 9, 12), alphabet, WordMakers.varied(RandomWords::bordered));
        draw.word(Params.TEXT, 2 * pattern.length(), RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 0));
    }

    /** The suffixes of the text that start as the pattern does. */
    @Override
    public int hardSteps(Given given) {
        return starts(given.get(Params.PATTERN), given.get(Params.TEXT)).size();
    }

    @Override
    public int mistakesToExpose() {
        return 3;
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word text = given.get(Params.TEXT);
        int key = Search.overlap(pattern, text);
        SingleValue<Integer> length = SingleValue.number("length", key)
                .mistake(
                        "shortest-overlap",
                        Borders.chain(pattern.prefix(key)).stream()
                                .filter(k -> k > 0)
                                .reduce(key, Math::min))
                .mistake(
                        "prefix-anywhere",
                        IntStream.rangeClosed(0, pattern.length())
                                .takeWhile(k -> text.contains(pattern.prefix(k)))
                                .max()
                                .orElseThrow())
                .mistake("swaps-the-words", Search.overlap(text, pattern))
                .withSteps(() -> steps(pattern, text, key));
        Word example = WordMakers.example("zxyxy", pattern);
        Word other = WordMakers.example("xyxyz", pattern);
        return Problem.of(this, say("statement", text, pattern), length)
                .withConvention(say("convention", example, other, other.prefix(4)));
    }

    /** The lengths worth trying, longest first. */
    private static List<Integer> starts(Word pattern, Word text) {
        return IntStream.iterate(Math.min(pattern.length(), text.length()), k -> k > 0, k -> k - 1)
                .filter(k -> text.at(text.length() - k) == pattern.at(0))
                .boxed()
                .toList();
    }

    private List<Step> steps(Word pattern, Word text, int key) {
        List<Step> steps = new ArrayList<>(List.of(Step.of(say("step.start", pattern.symbol(0)))));
        for (int k : starts(pattern, text)) {
            if (k >= key) {
                steps.add(Step.of(say(k == key ? "step.equal" : "step.differ", k, text.suffix(k), pattern.prefix(k)))
                        .withFigure(Strips.under(
                                Text.verbatim("T"), text, Text.verbatim("P"), pattern, text.length() - k)));
            }
        }
        if (key == 0) {
            steps.add(Step.of(say("step.none")));
        }
        return steps;
    }
}

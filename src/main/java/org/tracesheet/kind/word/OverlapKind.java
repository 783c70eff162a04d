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
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;

/** Find the longest suffix of a text that is a prefix of a pattern. */
public final class OverlapKind extends Kind {

    public OverlapKind() {
        super("overlap", List.of(Params.TEXT, Params.PATTERN), List.of("length"));
        setMistakesToExpose(3);
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(Params.TEXT).map(RandomWords::alphabetFor).orElse(RandomWords.ABC);
        Word pattern = draw.word(
                Params.PATTERN, draw.byDifficulty(6, 9, 12), alphabet, WordMakers.varied(RandomWords::bordered));
        draw.word(Params.TEXT, 2 * pattern.length(), RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 0));
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word text = given.get(Params.TEXT);
        int key = Search.overlap(pattern, text);
        int shortest =
                Borders.chain(pattern.prefix(key)).stream().filter(k -> k > 0).reduce(key, Math::min);
        int anywhere = (int) IntStream.rangeClosed(1, pattern.length())
                .takeWhile(k -> text.contains(pattern.prefix(k)))
                .count();
        SingleValue<Integer> length = SingleValue.number("length", key)
                .mistake("shortest-overlap", shortest)
                .mistake("prefix-anywhere", anywhere)
                .mistake("swaps-the-words", Search.overlap(text, pattern))
                .withSteps(() -> steps(pattern, text, key));
        Word example = WordMakers.example("zxyxy", pattern);
        Word other = WordMakers.example("xyxyz", pattern);
        return Problem.of(this, say("statement", text, pattern), length)
                .withConvention(say("convention", example, other, other.prefix(4)))
                .withHardSteps(candidateLengths(pattern, text).size());
    }

    /** The lengths of the text's suffixes that start with the pattern's first symbol, longest first. */
    private static List<Integer> candidateLengths(Word pattern, Word text) {
        return IntStream.iterate(Math.min(pattern.length(), text.length()), k -> k > 0, k -> k - 1)
                .filter(k -> text.at(text.length() - k) == pattern.at(0))
                .boxed()
                .toList();
    }

    private List<Step> steps(Word pattern, Word text, int key) {
        List<Step> steps = new ArrayList<>(List.of(step("step.start", pattern.symbol(0))));
        for (int k : candidateLengths(pattern, text)) {
            if (k >= key) {
                steps.add(step(k == key ? "step.equal" : "step.differ", k, text.suffix(k), pattern.prefix(k))
                        .withFigure(Strips.patternUnderText(text, pattern, text.length() - k)));
            }
        }
        if (key == 0) {
            steps.add(step("step.none"));
        }
        return steps;
    }
}

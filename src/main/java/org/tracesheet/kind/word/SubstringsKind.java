package org.tracesheet.kind.word;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Distinct;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** List the distinct substrings of a word, and count its substrings and subsequences. */
public final class SubstringsKind extends Kind {

    public SubstringsKind() {
        super("substrings", List.of(SharedParams.WORD), List.of("substrings", "substring-count", "subsequence-count"));
        setMistakesToExpose(4); // All four, so that some substring occurs twice.
    }

    @Override
    public void draw(Draw draw) {
        WordMakers.drawOnFewLetters(draw, SharedParams.WORD, draw.byDifficulty(5, 6, 7), 3, RandomWords::any);
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(SharedParams.WORD);
        int n = word.length();
        List<Word> all = Distinct.substrings(word);
        ItemSet<Word> substrings = ItemSet.of("substrings", Notations.words(word), all)
                .withWeight(3)
                .ignoring(Word::isEmpty)
                .whyWrong(item -> say(word.hasSubsequence(item) ? "has-gaps" : "absent", item, word))
                .mistake("ends-only", prefixesAndSuffixes(word, all))
                .withSteps(() -> stepsByLength(word, all));
        SingleValue<Integer> substringCount = SingleValue.number("substring-count", all.size() + 1)
                .carriedFrom(work -> countWithEmptyWord(substrings.read(work)))
                .mistake("forgets-empty-word", all.size())
                .mistake("counts-repeats", n * (n + 1) / 2 + 1)
                .withSteps(() -> List.of(step("step.count", all.size(), all.size() + 1)));
        BigInteger subsequences = Distinct.subsequenceCount(word);
        SingleValue<BigInteger> subsequenceCount = SingleValue.of(
                        "subsequence-count", Notations.LARGE_NUMBER, subsequences)
                .mistake("forgets-empty-word", subsequences.subtract(BigInteger.ONE))
                .mistake("counts-every-choice", BigInteger.TWO.pow(n))
                .withSteps(() -> IntStream.range(0, n)
                        .mapToObj(i -> subsequenceCountStep(word, i))
                        .toList());
        Word example = WordMakers.example("xyx", word);
        Word ends = example.symbol(0).plus(example.symbol(2));
        return Problem.of(this, say("statement", word), substrings, substringCount, subsequenceCount)
                .withConvention(say("convention", example, Distinct.substrings(example), ends))
                .withHardSteps(all.size() + 1);
    }

    private static int countWithEmptyWord(List<Word> words) {
        return (int)
                Stream.concat(words.stream(), Stream.of(Word.EMPTY)).distinct().count();
    }

    private static List<Word> prefixesAndSuffixes(Word word, List<Word> all) {
        return all.stream()
                .filter(item -> item.equals(word.prefix(item.length())) || item.equals(word.suffix(item.length())))
                .toList();
    }

    private List<Step> stepsByLength(Word word, List<Word> all) {
        List<Step> steps = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(Word::length, TreeMap::new, Collectors.toList()))
                .forEach((length, found) -> {
                    int repeats = word.length() - length + 1 - found.size();
                    Strip figure = Strips.substringsUnder(
                            word, found, item -> Search.shifts(item, word).get(0));
                    steps.add(step(repeats == 0 ? "step.length" : "step.repeats", length, found, repeats)
                            .withFigure(figure));
                });
        return steps;
    }

    private Step subsequenceCountStep(Word word, int i) {
        int previous = i - 1 - word.prefix(i).reversed().indexOf(word.at(i));
        boolean seen = previous < i;
        BigInteger before = Distinct.subsequenceCount(word.prefix(i));
        BigInteger after = Distinct.subsequenceCount(word.prefix(i + 1));
        Text sentence = seen
                ? say("step.seen", word.symbol(i), before, after, Distinct.subsequenceCount(word.prefix(previous)))
                : say(i == 0 ? "step.first" : "step.new", word.symbol(i), before, after);
        return Step.of(sentence).withFigure(Strips.picking(word.prefix(i + 1), at -> at == i || at == previous));
    }
}

package org.tracesheet.kind.word;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** List the distinct substrings of a word, and count its substrings and subsequences. */
final class SubstringsKind implements Kind {

    @Override
    public String name() {
        return "substrings";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(WordMakers.WORD);
    }

    @Override
    public List<String> parts() {
        return List.of("substrings", "substring-count", "subsequence-count");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(WordMakers.WORD, draw.byDifficulty(5, 6, 7), WordMakers.POOL, WordMakers.few(3, RandomWords::any));
    }

    @Override
    public int hardSteps(Given given) {
        return (int) Distinct.substringCount(given.get(WordMakers.WORD));
    }

    /** All four, so that some substring occurs twice. */
    @Override
    public int mistakesToExpose() {
        return 4;
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(WordMakers.WORD);
        int n = word.length();
        List<Word> all = Distinct.substrings(word);
        ItemSet<Word> substrings = ItemSet.of("substrings", Notations.words(word), all)
                .withWeight(3)
                .ignoring(Word::isEmpty)
                .whyWrong(item -> say(word.hasSubsequence(item) ? "has-gaps" : "absent", item, word))
                .mistake(
                        "ends-only",
                        all.stream().filter(item -> isAnEnd(word, item)).toList())
                .withSteps(() -> byLength(word, all));
        SingleValue<Integer> substringCount = SingleValue.number("substring-count", all.size() + 1)
                .carriedFrom(work -> 1
                        + (int) substrings.read(work).stream()
                                .filter(item -> !item.isEmpty())
                                .distinct()
                                .count())
                .mistake("forgets-empty-word", all.size())
                .mistake("counts-repeats", n * (n + 1) / 2 + 1)
                .withSteps(() -> List.of(Step.of(say("step.count", all.size(), all.size() + 1))));
        BigInteger subsequences = Distinct.subsequenceCount(word);
        SingleValue<BigInteger> subsequenceCount = SingleValue.of(
                        "subsequence-count", Notations.LARGE_NUMBER, subsequences)
                .mistake("forgets-empty-word", subsequences.subtract(BigInteger.ONE))
                .mistake("counts-every-choice", BigInteger.TWO.pow(n))
                .withSteps(() ->
                        IntStream.range(0, n).mapToObj(i -> doubling(word, i)).toList());
        Word example = WordMakers.example("xyx", word);
        return Problem.of(this, say("statement", word), substrings, substringCount, subsequenceCount)
                .withConvention(say(
                        "convention",
                        example,
                        Distinct.substrings(example),
                        example.symbol(0).plus(example.symbol(2))));
    }

    private static boolean isAnEnd(Word word, Word item) {
        return word.prefix(item.length()).equals(item)
                || word.suffix(item.length()).equals(item);
    }

    private List<Step> byLength(Word word, List<Word> all) {
        List<Step> steps = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(Word::length, TreeMap::new, Collectors.toList()))
                .forEach((length, found) -> {
                    List<Strip.WordRow> rows = new ArrayList<>(List.of(Strip.row(Text.of("slide.word"), word)));
                    found.forEach(item -> rows.add(Strip.row(
                            Text.verbatim(""), Search.shifts(item, word).get(0), item, i -> Strip.Tone.MATCH)));
                    int repeats = word.length() - length + 1 - found.size();
                    steps.add(Step.of(say(repeats == 0 ? "step.length" : "step.repeats", length, found, repeats))
                            .withFigure(new Strip(null, rows)));
                });
        return steps;
    }

    private Step doubling(Word word, int i) {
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

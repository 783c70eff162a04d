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
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.shape.Entry;
import org.tracesheet.exercise.shape.ItemSet;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.language.Text;

/** List the distinct substrings of a word, and count its substrings and subsequences. */
final class Substrings implements Kind {

    @Override
    public String name() {
        return "substrings";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Letters.WORD);
    }

    @Override
    public List<String> parts() {
        return List.of("substrings", "substring-count", "subsequence-count");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(Letters.WORD, draw.byDifficulty(5, 6, 7), Letters.POOL, Letters.few(3, RandomWords::any));
    }

    @Override
    public int hardSteps(Given given) {
        return (int) Distinct.substringCount(given.get(Letters.WORD));
    }

    /** All four, so that some substring occurs twice. */
    @Override
    public int mistakesToExpose() {
        return 4;
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(Letters.WORD);
        int n = word.length();
        List<Word> all = Distinct.substrings(word);
        ItemSet<Word> substrings = ItemSet.of("substrings", Notations.words(word), all)
                .weighing(3)
                .ignoring(Word::isEmpty)
                .rejecting(item -> say(word.hasSubsequence(item) ? "has-gaps" : "absent", item, word))
                .mistake(
                        "ends-only",
                        all.stream().filter(item -> isAnEnd(word, item)).toList())
                .worked(() -> byLength(word, all));
        Entry<Integer> substringCount = Entry.number("substring-count", all.size() + 1)
                .following(work -> 1
                        + (int) substrings.read(work).stream()
                                .filter(item -> !item.isEmpty())
                                .distinct()
                                .count())
                .mistake("forgets-empty-word", all.size())
                .mistake("counts-repeats", n * (n + 1) / 2 + 1)
                .worked(() -> List.of(Step.of(say("step.count", all.size(), all.size() + 1))));
        BigInteger subsequences = Distinct.subsequenceCount(word);
        Entry<BigInteger> subsequenceCount = Entry.of("subsequence-count", Notations.LARGE_NUMBER, subsequences)
                .mistake("forgets-empty-word", subsequences.subtract(BigInteger.ONE))
                .mistake("counts-every-choice", BigInteger.TWO.pow(n))
                .worked(() ->
                        IntStream.range(0, n).mapToObj(i -> doubling(word, i)).toList());
        Word example = Letters.example("xyx", word);
        return Problem.of(this, say("statement", word), substrings, substringCount, subsequenceCount)
                .noting(say(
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
                    List<Strip.Row> rows = new ArrayList<>(List.of(Strip.row(Text.of("slide.word"), word)));
                    found.forEach(item -> rows.add(Strip.row(
                            Text.verbatim(""), Search.shifts(item, word).get(0), item, i -> Strip.Tone.MATCH)));
                    int repeats = word.length() - length + 1 - found.size();
                    steps.add(Step.of(say(repeats == 0 ? "step.length" : "step.repeats", length, found, repeats))
                            .showing(new Strip(null, rows)));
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
        return Step.of(sentence).showing(Slides.picking(word.prefix(i + 1), at -> at == i || at == previous));
    }
}

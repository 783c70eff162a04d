package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** List the prefixes, suffixes and borders of a word. */
public final class BordersKind extends Kind {

    public BordersKind() {
        super("borders", List.of(SharedParams.WORD), List.of("prefixes", "suffixes", "borders", "longest"));
    }

    @Override
    public void draw(Draw draw) {
        WordMakers.drawOnFewLetters(draw, SharedParams.WORD, draw.byDifficulty(7, 9, 11), 3, WordMakers.withBorders(2));
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(SharedParams.WORD);
        List<Word> starts = proper(word, word::prefix);
        List<Word> ends = proper(word, word::suffix);
        List<Word> key = Borders.chain(word).stream()
                .filter(k -> k > 0)
                .map(word::prefix)
                .toList();
        List<Word> nonOverlapping = key.stream()
                .filter(border -> 2 * border.length() <= word.length())
                .toList();
        List<Word> backwards = ends.stream().map(Word::reversed).toList();
        List<Word> mirrored = starts.stream().filter(backwards::contains).toList();

        ItemSet<Word> prefixes = wordSet("prefixes", word, starts)
                .withSteps(() -> List.of(listing("prefixes", word, starts, item -> 0)));
        ItemSet<Word> suffixes = wordSet("suffixes", word, ends)
                .minorMistake("reads-suffixes-backwards", backwards)
                .withSteps(() -> List.of(listing("suffixes", word, ends, item -> word.length() - item.length())));
        ItemSet<Word> borders = wordSet("borders", word, key)
                .withWeight(4)
                .carriedFrom(work -> common(prefixes.read(work), suffixes.read(work), starts, ends))
                .minorMistake("no-overlap", nonOverlapping)
                .mistake("reads-suffixes-backwards", mirrored)
                .withSteps(() -> comparisons(word, key));
        SingleValue<Word> longest = SingleValue.of("longest", Notations.word(word), longestOf(key))
                .carriedFrom(work -> longestOf(borders.read(work)))
                .mistake("no-overlap", longestOf(nonOverlapping))
                .mistake("shortest-border", key.isEmpty() ? Word.EMPTY : key.get(key.size() - 1))
                .minorMistake("includes-whole-word", word)
                .withSteps(() -> List.of(step("step.longest", longestOf(key))));
        return Problem.of(this, say("statement", word), prefixes, suffixes, borders, longest)
                .withConvention(convention(WordMakers.example("xyx", word)))
                .withHardSteps(key.size() + 1);
    }

    private Text convention(Word word) {
        return say("convention", word, proper(word, word::prefix), proper(word, word::suffix), word.prefix(1));
    }

    private ItemSet<Word> wordSet(String name, Word word, List<Word> key) {
        List<Word> withWhole = Stream.concat(key.stream(), Stream.of(word)).toList();
        return ItemSet.of(name, Notations.words(word), key)
                .withWeight(1)
                .ignoring(Word::isEmpty)
                .whyWrong(item -> item.equals(word) ? say("not-proper", item) : say("not-in." + name, item, word))
                .minorMistake("includes-whole-word", withWhole);
    }

    private static List<Word> proper(Word word, IntFunction<Word> ofLength) {
        return IntStream.range(1, word.length()).mapToObj(ofLength).toList();
    }

    /**
     * What the student's two lists share. A list that lacks two or more items counts as the right one, so that an
     * unfinished list excuses no missing border.
     */
    private static List<Word> common(List<Word> prefixes, List<Word> suffixes, List<Word> starts, List<Word> ends) {
        Set<Word> others = new HashSet<>(suffixes.size() < ends.size() - 1 ? ends : suffixes);
        return (prefixes.size() < starts.size() - 1 ? starts : prefixes)
                .stream().filter(others::contains).toList();
    }

    private static Word longestOf(List<Word> words) {
        return words.stream().max(Comparator.comparingInt(Word::length)).orElse(Word.EMPTY);
    }

    private Step listing(String name, Word word, List<Word> items, ToIntFunction<Word> start) {
        return (items.isEmpty() ? step("step.none") : step("step." + name, items))
                .withFigure(Strips.substringsUnder(word, items, start));
    }

    private List<Step> comparisons(Word word, List<Word> key) {
        List<Step> steps = new ArrayList<>();
        for (int k = word.length() - 1; k > 0; k--) {
            String sentence = key.contains(word.prefix(k)) ? "step.equal" : "step.differ";
            steps.add(step(sentence, word.prefix(k), word.suffix(k))
                    .withFigure(Strips.underItself(word, k, word.length() - k)));
        }
        steps.add(Step.of(key.isEmpty() ? say("step.none") : say("step.borders", key)));
        return steps;
    }
}

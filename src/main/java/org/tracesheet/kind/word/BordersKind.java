package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** List the prefixes, suffixes and borders of a word. */
final class BordersKind implements Kind {

    @Override
    public String name() {
        return "borders";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(WordMakers.WORD);
    }

    @Override
    public List<String> parts() {
        return List.of("prefixes", "suffixes", "borders", "longest");
    }

    @Override
    public void draw(Draw draw) {
        draw.word(
                WordMakers.WORD,
                draw.byDifficulty(7, 9, 11),
                WordMakers.POOL,
                WordMakers.few(3, WordMakers.withBorders(2)));
    }

    @Override
    public int hardSteps(Given given) {
        return Borders.chain(given.get(WordMakers.WORD)).size();
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(WordMakers.WORD);
        List<Word> starts = proper(word, word::prefix);
        List<Word> ends = proper(word, word::suffix);
        List<Word> key = Borders.chain(word).stream()
                .filter(k -> k > 0)
                .map(word::prefix)
                .toList();
        List<Word> apart = key.stream()
                .filter(border -> 2 * border.length() <= word.length())
                .toList();
        List<Word> backwards = ends.stream().map(Word::reversed).toList();

        ItemSet<Word> prefixes =
                set("prefixes", word, starts).withSteps(() -> List.of(listing("prefixes", word, starts, item -> 0)));
        ItemSet<Word> suffixes = set("suffixes", word, ends)
                .minorMistake("reads-suffixes-backwards", backwards)
                .withSteps(() -> List.of(listing("suffixes", word, ends, item -> word.length() - item.length())));
        ItemSet<Word> borders = set("borders", word, key)
                .withWeight(4)
                .carriedFrom(work -> common(prefixes.read(work), suffixes.read(work), starts, ends))
                .minorMistake("no-overlap", apart)
                .mistake(
                        "reads-suffixes-backwards",
                        starts.stream().filter(backwards::contains).toList())
                .withSteps(() -> comparisons(word, key));
        SingleValue<Word> longest = SingleValue.of("longest", Notations.word(word), longestOf(key))
                .carriedFrom(work -> longestOf(borders.read(work)))
                .mistake("no-overlap", longestOf(apart))
                .mistake("shortest-border", key.isEmpty() ? Word.EMPTY : key.get(key.size() - 1))
                .minorMistake("includes-whole-word", word)
                .withSteps(() -> List.of(Step.of(say("step.longest", longestOf(key)))));
        Word example = WordMakers.example("xyx", word);
        return Problem.of(this, say("statement", word), prefixes, suffixes, borders, longest)
                .withConvention(say(
                        "convention",
                        example,
                        proper(example, example::prefix),
                        proper(example, example::suffix),
                        example.prefix(1)));
    }

    private ItemSet<Word> set(String name, Word word, List<Word> key) {
        return ItemSet.of(name, Notations.words(word), key)
                .withWeight(1)
                .ignoring(Word::isEmpty)
                .whyWrong(item -> item.equals(word) ? say("not-proper", item) : say("not-in." + name, item, word))
                .minorMistake(
                        "includes-whole-word",
                        Stream.concat(key.stream(), Stream.of(word)).toList());
    }

    private static List<Word> proper(Word word, IntFunction<Word> ofLength) {
        return IntStream.range(1, word.length()).mapToObj(ofLength).toList();
    }

    /** What the student's two lists share. Lists that were barely begun excuse no missing border. */
    private static List<Word> common(List<Word> prefixes, List<Word> suffixes, List<Word> starts, List<Word> ends) {
        Set<Word> others = new HashSet<>(suffixes.size() < ends.size() - 1 ? ends : suffixes);
        return (prefixes.size() < starts.size() - 1 ? starts : prefixes)
                .stream().filter(others::contains).toList();
    }

    private static Word longestOf(List<Word> words) {
        return words.stream().max(Comparator.comparingInt(Word::length)).orElse(Word.EMPTY);
    }

    private Step listing(String name, Word word, List<Word> items, Function<Word, Integer> offset) {
        List<Strip.WordRow> rows = new ArrayList<>(List.of(Strip.row(Text.of("slide.word"), word)));
        items.forEach(item -> rows.add(Strip.row(Text.verbatim(""), offset.apply(item), item, i -> Strip.Tone.MATCH)));
        return Step.of(items.isEmpty() ? say("step.none") : say("step." + name, items))
                .withFigure(new Strip(null, rows));
    }

    private List<Step> comparisons(Word word, List<Word> key) {
        List<Step> steps = new ArrayList<>();
        for (int k = word.length() - 1; k > 0; k--) {
            steps.add(Step.of(say(
                            key.contains(word.prefix(k)) ? "step.equal" : "step.differ",
                            word.prefix(k),
                            word.suffix(k)))
                    .withFigure(Strips.itself(word, k, word.length() - k)));
        }
        steps.add(Step.of(key.isEmpty() ? say("step.none") : say("step.borders", key)));
        return steps;
    }
}

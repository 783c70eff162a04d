package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.Strips;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;

/** Say of each candidate whether it is a substring of a word, only a subsequence, or neither. */
public final class SubstringOrSubsequenceKind extends Kind {

    private static final String SUBSTRING = "substring";
    private static final String SUBSEQUENCE = "subsequence";
    private static final String NEITHER = "neither";
    private static final List<String> CLASSES = List.of(SUBSTRING, SUBSEQUENCE, NEITHER);
    private static final Param<List<Word>> CANDIDATES =
            Params.listOf(Params.word("candidates", 1, Params.MAX_PATTERN_LENGTH), 20);
    private static final int TRIES = 40;

    public SubstringOrSubsequenceKind() {
        super("substring-or-subsequence", List.of(SharedParams.WORD, CANDIDATES), List.of("classes"));
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(CANDIDATES)
                .map(words -> RandomWords.alphabetFor(words.stream().reduce(Word.EMPTY, Word::plus)))
                .orElse(RandomWords.DNA);
        Word word = draw.word(SharedParams.WORD, draw.byDifficulty(8, 10, 14), alphabet, RandomWords::any);
        draw.value(CANDIDATES, () -> {
            Set<Word> candidates = new LinkedHashSet<>();
            // Two of each class and the rest at random, so that counting the classes gives nothing away.
            for (int i = 0; i < draw.byDifficulty(7, 8, 10); i++) {
                String wanted = i < 2 * CLASSES.size()
                        ? CLASSES.get(i / 2)
                        : draw.random().pick(CLASSES);
                candidates.add(draw.screened(Stream.generate(() -> candidate(draw.random(), word, wanted))
                        .limit(TRIES)
                        .filter(candidate -> !candidates.contains(candidate)
                                && classOf(word, candidate).equals(wanted))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("recipe.too-easy"))));
            }
            return draw.random().shuffled(candidates);
        });
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(SharedParams.WORD);
        List<Word> candidates = given.get(CANDIDATES);
        List<String> key =
                candidates.stream().map(candidate -> classOf(word, candidate)).toList();
        List<Boxes.BoxOption> options = CLASSES.stream()
                .map(name -> new Boxes.BoxOption(name, say("option." + name)))
                .toList();
        List<String> ignoringOrder = candidates.stream()
                .map(item -> word.contains(item)
                        ? SUBSTRING
                        : sorted(word).hasSubsequence(sorted(item)) ? SUBSEQUENCE : NEITHER)
                .toList();
        Boxes<String> classes = Boxes.picked("classes", candidates, options, key)
                .mistake("allows-gaps", replacing(key, SUBSEQUENCE, SUBSTRING))
                .mistake("forbids-gaps", replacing(key, SUBSEQUENCE, NEITHER))
                .mistake("ignores-order", ignoringOrder);
        classes.withSteps(() -> IntStream.range(0, key.size())
                .mapToObj(i -> searchStep(word, candidates.get(i))
                        .filling(classes.form().field(i)))
                .toList());
        Word example = WordMakers.example("xyz", word);
        Word ends = example.symbol(0).plus(example.symbol(2));
        return Problem.of(this, say("statement", word), classes)
                .withConvention(say("convention", example, example.prefix(2), ends, ends.reversed()))
                .withHardSteps(key.size() - Collections.frequency(key, SUBSTRING));
    }

    private static String classOf(Word word, Word candidate) {
        return word.contains(candidate) ? SUBSTRING : word.hasSubsequence(candidate) ? SUBSEQUENCE : NEITHER;
    }

    private static List<String> replacing(List<String> key, String right, String instead) {
        return key.stream().map(name -> name.equals(right) ? instead : name).toList();
    }

    private static Word sorted(Word word) {
        return Word.ofSymbols(word.symbols().sorted().toArray());
    }

    /** A word that is likely to be of the wanted class, and is always made of the word's own symbols. */
    private static Word candidate(SeededRandom random, Word word, String wanted) {
        int length = Math.min(word.length(), random.between(3, 5));
        if (wanted.equals(SUBSTRING)) {
            int start = random.below(word.length() - length + 1);
            return word.sub(start, start + length);
        }
        List<Integer> shuffled =
                random.shuffled(IntStream.range(0, word.length()).boxed().toList());
        IntStream positions = shuffled.stream().limit(length).mapToInt(Integer::intValue);
        return Word.ofSymbols((wanted.equals(SUBSEQUENCE) ? positions.sorted() : positions)
                .map(word::at)
                .toArray());
    }

    /** Finds the candidate in one piece, or else takes each of its symbols as early as possible. */
    private Step searchStep(Word word, Word candidate) {
        List<Integer> taken = new ArrayList<>();
        int start = Search.shifts(candidate, word).stream().findFirst().orElse(0);
        for (int i = start; i < word.length() && taken.size() < candidate.length(); i++) {
            if (word.at(i) == candidate.at(taken.size())) {
                taken.add(i);
            }
        }
        Word stuckAt = candidate.symbol(Math.min(taken.size(), candidate.length() - 1));
        String outcome = taken.isEmpty() ? "absent" : classOf(word, candidate);
        return step("step." + outcome, candidate, candidate.prefix(taken.size()), stuckAt)
                .withFigure(Strips.picking(word, taken::contains));
    }
}

package org.tracesheet.kind.word;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Dice;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.RandomWords;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.language.BadInput;

/** Say of each candidate whether it is a substring of a word, only a subsequence, or neither. */
final class SubstringOrSubsequence implements Kind {

    private static final String SUBSTRING = "substring";
    private static final String SUBSEQUENCE = "subsequence";
    private static final String NEITHER = "neither";
    private static final List<String> CLASSES = List.of(SUBSTRING, SUBSEQUENCE, NEITHER);
    private static final Param<List<Word>> CANDIDATES =
            Params.listOf(Params.word("candidates", 1, Params.LONGEST_PATTERN), 20);
    private static final int TRIES = 40;

    @Override
    public String name() {
        return "substring-or-subsequence";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Letters.WORD, CANDIDATES);
    }

    @Override
    public List<String> parts() {
        return List.of("classes");
    }

    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(CANDIDATES)
                .map(words -> RandomWords.alphabetFor(words.stream().reduce(Word.EMPTY, Word::plus)))
                .orElse(RandomWords.DNA);
        Word word = draw.word(Letters.WORD, draw.byDifficulty(8, 10, 14), alphabet, RandomWords::any);
        draw.value(CANDIDATES, () -> {
            Set<Word> candidates = new LinkedHashSet<>();
            // Two of each class, and the rest by chance, so that counting gives nothing away.
            for (int i = 0; i < draw.byDifficulty(7, 8, 10); i++) {
                String wanted = i < 2 * CLASSES.size()
                        ? CLASSES.get(i / 2)
                        : draw.dice().pick(CLASSES);
                candidates.add(draw.decent(Stream.generate(() -> candidate(draw.dice(), word, wanted))
                        .limit(TRIES)
                        .filter(candidate -> !candidates.contains(candidate)
                                && classOf(word, candidate).equals(wanted))
                        .findFirst()
                        .orElseThrow(() -> new BadInput("recipe.too-easy"))));
            }
            return draw.dice().shuffled(candidates);
        });
    }

    @Override
    public int hardSteps(Given given) {
        return (int) given.get(CANDIDATES).stream()
                .filter(candidate -> !given.get(Letters.WORD).contains(candidate))
                .count();
    }

    @Override
    public Problem pose(Given given) {
        Word word = given.get(Letters.WORD);
        List<Word> candidates = given.get(CANDIDATES);
        List<String> key =
                candidates.stream().map(candidate -> classOf(word, candidate)).toList();
        List<Boxes.Option> options = CLASSES.stream()
                .map(name -> new Boxes.Option(name, say("option." + name)))
                .toList();
        Boxes<String> classes = Boxes.picked("classes", candidates, options, key)
                .mistake("allows-gaps", calling(key, SUBSEQUENCE, SUBSTRING))
                .mistake("forbids-gaps", calling(key, SUBSEQUENCE, NEITHER))
                .mistake(
                        "ignores-order",
                        candidates.stream()
                                .map(item -> word.contains(item)
                                        ? SUBSTRING
                                        : sorted(word).hasSubsequence(sorted(item)) ? SUBSEQUENCE : NEITHER)
                                .toList());
        classes.worked(() -> IntStream.range(0, key.size())
                .mapToObj(i ->
                        search(word, candidates.get(i)).filling(classes.form().field(i)))
                .toList());
        Word example = Letters.example("xyz", word);
        Word ends = example.symbol(0).plus(example.symbol(2));
        return Problem.of(this, say("statement", word), classes)
                .noting(say("convention", example, example.prefix(2), ends, ends.reversed()));
    }

    private static String classOf(Word word, Word candidate) {
        return word.contains(candidate) ? SUBSTRING : word.hasSubsequence(candidate) ? SUBSEQUENCE : NEITHER;
    }

    private static List<String> calling(List<String> key, String right, String instead) {
        return key.stream().map(name -> name.equals(right) ? instead : name).toList();
    }

    private static Word sorted(Word word) {
        return Word.ofSymbols(word.symbols().sorted().toArray());
    }

    /** A word that is likely to be of the wanted class, and is always made of the word's own symbols. */
    private static Word candidate(Dice dice, Word word, String wanted) {
        int length = Math.min(word.length(), dice.between(3, 5));
        if (wanted.equals(SUBSTRING)) {
            int start = dice.below(word.length() - length + 1);
            return word.sub(start, start + length);
        }
        Stream<Integer> positions = dice
                .shuffled(IntStream.range(0, word.length()).boxed().toList())
                .stream()
                .limit(length);
        return Word.ofSymbols((wanted.equals(SUBSEQUENCE) ? positions.sorted() : positions)
                .mapToInt(word::at)
                .toArray());
    }

    /** Finds the candidate in one piece, or else takes each of its symbols as early as possible. */
    private Step search(Word word, Word candidate) {
        List<Integer> taken = new ArrayList<>();
        int start = Search.shifts(candidate, word).stream().findFirst().orElse(0);
        for (int i = start; i < word.length() && taken.size() < candidate.length(); i++) {
            if (word.at(i) == candidate.at(taken.size())) {
                taken.add(i);
            }
        }
        Word stuckAt = candidate.symbol(Math.min(taken.size(), candidate.length() - 1));
        String outcome = taken.isEmpty() ? "absent" : classOf(word, candidate);
        return Step.of(say("step." + outcome, candidate, candidate.prefix(taken.size()), stuckAt))
                .showing(Slides.picking(word, taken::contains));
    }
}

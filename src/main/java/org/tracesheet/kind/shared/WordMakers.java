package org.tracesheet.kind.shared;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.exercise.random.WordMaker;

/**
 * Makes the words of problems and of their examples. Some kinds have few good problems, so the letters are varied too,
 * to make neighbours' problems differ.
 */
public final class WordMakers {

    /** Letters that look like no digit, and that no example uses. */
    public static final Word POOL = Word.of("abcdghkmnrt");

    private static final int TRIES = 40;

    private WordMakers() {}

    /** Draws a word on {@code count} letters of the {@link #POOL}, unless the author gives an alphabet. */
    public static Word drawOnFewLetters(Draw draw, Param<Word> param, int length, int count, WordMaker maker) {
        return draw.word(param, length, POOL, onFewLetters(count, maker));
    }

    /** Has {@code maker} use only {@code count} letters of the {@link #POOL}; any other alphabet is left whole. */
    public static WordMaker onFewLetters(int count, WordMaker maker) {
        WordMaker few = RandomWords.onFewSymbols(count, maker);
        return (random, length, alphabet) -> (alphabet.equals(POOL) ? few : maker).make(random, length, alphabet);
    }

    /** Has {@code maker} avoid words that are nearly all one symbol, which are dull to work on. */
    public static WordMaker varied(WordMaker maker) {
        return preferring(maker, WordMakers::isVaried);
    }

    /** Makes varied words that have at least this many non-empty borders, where their length allows. */
    public static WordMaker withBorders(int borders) {
        return preferring(WordMakers::nestedBorders, word -> Borders.chain(word).size() > borders && isVaried(word));
    }

    /** The word for a convention's example, spelt in x, y and z; in p, q and r if the problem itself has an x. */
    public static Word example(String inXyz, Word problem) {
        String inPqr = inXyz.replace('x', 'p').replace('y', 'q').replace('z', 'r');
        return Word.of(problem.indexOf('x') < 0 ? inXyz : inPqr);
    }

    /** How often the symbol occurs in the word. */
    public static int count(Word word, int symbol) {
        return (int) word.symbols().filter(other -> other == symbol).count();
    }

    private static WordMaker preferring(WordMaker maker, Predicate<Word> good) {
        return (random, length, alphabet) -> {
            Word word = maker.make(random, length, alphabet);
            for (int i = 0; i < TRIES && !good.test(word); i++) {
                word = maker.make(random, length, alphabet);
            }
            return word;
        };
    }

    /** Whether no symbol makes up more than 70% of the word. */
    private static boolean isVaried(Word word) {
        return word.alphabet().symbols().allMatch(symbol -> 10 * count(word, symbol) <= 7 * word.length());
    }

    /** A word with borders within borders: makes a shorter such word, and repeats it as the border of this one. */
    private static Word nestedBorders(SeededRandom random, int length, Word alphabet) {
        if (length < 3) {
            return RandomWords.any(random, length, alphabet);
        }
        Word border = nestedBorders(random, random.between(Math.max(1, length / 3), 2 * length / 3), alphabet);
        int period = length - border.length();
        Word root = border.plus(RandomWords.any(random, Math.max(0, period - border.length()), alphabet));
        return Word.ofSymbols(
                IntStream.range(0, length).map(i -> root.at(i % period)).toArray());
    }
}

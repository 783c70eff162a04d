package org.tracesheet.kind.shared;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.SeededRandom;

/** Words for kinds whose good problems have few forms. Varying the letters keeps neighbours' problems apart. */
public final class WordMakers {

    public static final Param<Word> WORD = Params.word("word", 1, Params.LONGEST_PATTERN);

    /** Letters that look like no digit, and that no example uses. */
    public static final Word POOL = Word.of("abcdghkmnrt");

    private static final int TRIES = 40;

    private WordMakers() {}

    /** Has {@code maker} use only a few letters of the {@link #POOL}; an author's alphabet is left whole. */
    public static Draw.WordMaker few(int count, Draw.WordMaker maker) {
        Draw.WordMaker few = RandomWords.onFewSymbols(count, maker);
        return (random, length, alphabet) -> (alphabet.equals(POOL) ? few : maker).make(random, length, alphabet);
    }

    /** Keeps {@code maker} from words that are nearly all one symbol, which are dull to work on. */
    public static Draw.WordMaker varied(Draw.WordMaker maker) {
        return preferring(maker, WordMakers::isVaried);
    }

    /** Makes varied words that have at least this many non-empty borders, where their length allows. */
    public static Draw.WordMaker withBorders(int borders) {
        return preferring(WordMakers::nested, word -> Borders.chain(word).size() > borders && isVaried(word));
    }

    /** An example written in x, y and z, or in other letters if the problem has an x. */
    public static Word example(String inXyz, Word problem) {
        return Word.of(
                problem.indexOf('x') < 0
                        ? inXyz
                        : inXyz.replace('x', 'p').replace('y', 'q').replace('z', 'r'));
    }

    private static Draw.WordMaker preferring(Draw.WordMaker maker, Predicate<Word> good) {
        return (random, length, alphabet) -> {
            Word word = maker.make(random, length, alphabet);
            for (int i = 0; i < TRIES && !good.test(word); i++) {
                word = maker.make(random, length, alphabet);
            }
            return word;
        };
    }

    private static boolean isVaried(Word word) {
        return word.alphabet()
                .symbols()
                .allMatch(one ->
                        10 * word.symbols().filter(symbol -> symbol == one).count() <= 7L * word.length());
    }

    /** Grows a word by making it a border of a longer one, again and again. */
    private static Word nested(SeededRandom random, int length, Word alphabet) {
        if (length < 3) {
            return RandomWords.any(random, length, alphabet);
        }
        Word border = nested(random, random.between(Math.max(1, length / 3), 2 * length / 3), alphabet);
        int period = length - border.length();
        Word root = border.plus(RandomWords.any(random, Math.max(0, period - border.length()), alphabet));
        return Word.ofSymbols(
                IntStream.range(0, length).map(i -> root.at(i % period)).toArray());
    }
}

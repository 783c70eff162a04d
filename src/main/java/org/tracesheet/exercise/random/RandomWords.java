package org.tracesheet.exercise.random;

import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;

/** Word makers whose words have borders or matches to find, which purely random words rarely do. */
public final class RandomWords {

    public static final Word AB = Word.of("ab");
    public static final Word ABC = Word.of("abc");
    public static final Word ABCDE = Word.of("abcde");
    public static final Word DNA = Word.of("acgt");

    private RandomWords() {}

    /** The alphabet for a second word that goes with this one: its symbols, with a and b added if it has only one. */
    public static Word alphabetFor(Word word) {
        return word.alphabet().length() > 1 ? word.alphabet() : word.plus(AB).alphabet();
    }

    public static Word any(SeededRandom random, int length, Word alphabet) {
        return Word.ofSymbols(
                IntStream.range(0, length).map(i -> random.symbol(alphabet)).toArray());
    }

    /** A word in which every symbol occurs, if it is long enough, so that tables over its symbols are of one size. */
    public static Word usingAll(SeededRandom random, int length, Word alphabet) {
        return shuffled(random, alphabet.plus(any(random, length, alphabet)).prefix(length));
    }

    /** A word that keeps starting over, so that its prefixes have borders within borders. */
    public static Word bordered(SeededRandom random, int length, Word alphabet) {
        Word word = any(random, 1, alphabet);
        while (word.length() < length) {
            word = word.plus(
                    random.chance(50)
                            ? word.prefix(random.between(1, Math.min(word.length(), 5)))
                            : any(random, 1, alphabet));
        }
        return word.prefix(length);
    }

    /** A word on which a border often fails to grow while a shorter one does: the hard step of the prefix function. */
    public static Word fallingBack(SeededRandom random, int length, Word alphabet) {
        if (random.chance(30)) {
            // Long overlapping borders are worth meeting too, and falling back cuts them short.
            return bordered(random, length, alphabet);
        }
        Word word = any(random, 1, alphabet);
        while (word.length() < length) {
            List<Word> next =
                    Borders.chain(word).stream().map(word::symbol).distinct().toList();
            boolean run = word.length() > 1 && word.alphabet().length() == 1;
            if (next.size() > 1 && random.chance(55)) {
                word = word.plus(random.pick(next.subList(1, next.size())));
            } else {
                word = word.plus(!run && random.chance(35) ? next.get(0) : any(random, 1, alphabet));
            }
        }
        return word;
    }

    /** Has {@code maker} use only {@code count} symbols of the alphabet, since borders are rare among more. */
    public static WordMaker onFewSymbols(int count, WordMaker maker) {
        return (random, length, alphabet) ->
                maker.make(random, length, shuffled(random, alphabet).prefix(Math.min(count, alphabet.length())));
    }

    /** A word with a period shorter than itself, so that its occurrences can overlap. */
    public static Word periodic(SeededRandom random, int length, Word alphabet) {
        Word root = any(random, length < 3 ? 1 : random.between(2, length - 1), alphabet);
        return Word.ofSymbols(
                IntStream.range(0, length).map(i -> root.at(i % root.length())).toArray());
    }

    /** Makes texts of occurrences of the pattern, overlapping where they can, false starts, and stray symbols. */
    public static WordMaker around(Word pattern, int percentOccurrences) {
        return (random, length, alphabet) -> {
            Word text = any(random, random.below(3), alphabet);
            while (text.length() < length) {
                Word piece;
                if (random.chance(percentOccurrences)) {
                    Word tail = text.suffix(Math.min(text.length(), pattern.length() - 1));
                    piece = pattern.sub(Search.overlap(pattern, tail), pattern.length());
                } else {
                    piece = pattern.prefix(random.below(pattern.length())).plus(any(random, 1, alphabet));
                }
                text = text.plus(piece);
            }
            return Word.ofSymbols(text.prefix(length)
                    .symbols()
                    .map(symbol -> alphabet.indexOf(symbol) < 0 ? random.symbol(alphabet) : symbol)
                    .toArray());
        };
    }

    /** Makes words that share stretches with {@code model}, a few edits apart. */
    public static WordMaker resembling(Word model) {
        return (random, length, alphabet) -> {
            int[] symbols = new int[length];
            int next = random.below(3) - 1;
            for (int i = 0; i < length; i++) {
                next += random.chance(20) ? 1 : 0;
                boolean copy = next >= 0
                        && next < model.length()
                        && alphabet.indexOf(model.at(next)) >= 0
                        && random.chance(70);
                symbols[i] = copy ? model.at(next) : random.symbol(alphabet);
                next += copy || next < 0 || random.chance(50) ? 1 : 0;
            }
            return Word.ofSymbols(symbols);
        };
    }

    private static Word shuffled(SeededRandom random, Word word) {
        List<Integer> symbols = random.shuffled(word.symbols().boxed().toList());
        return Word.ofSymbols(symbols.stream().mapToInt(Integer::intValue).toArray());
    }
}

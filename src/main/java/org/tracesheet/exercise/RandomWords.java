package org.tracesheet.exercise;

import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Borders;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;

/** Makers of words with something in them to find. Purely random words rarely have borders or matches. */
public final class RandomWords {

    public static final Word AB = Word.of("ab");
    public static final Word ABC = Word.of("abc");
    public static final Word ABCDE = Word.of("abcde");
    public static final Word DNA = Word.of("acgt");

    private RandomWords() {}

    /** The symbols for a word to go with this one: its own, unless it has only one. */
    public static Word alphabetFor(Word word) {
        return word.alphabet().length() > 1 ? word.alphabet() : word.plus(AB).alphabet();
    }

    public static Word any(Dice dice, int length, Word alphabet) {
        return Word.ofSymbols(
                IntStream.range(0, length).map(i -> dice.symbol(alphabet)).toArray());
    }

    /** A word in which every symbol occurs, if it is long enough, so that tables over its symbols are of one size. */
    public static Word usingAll(Dice dice, int length, Word alphabet) {
        Word symbols = alphabet.plus(any(dice, length, alphabet)).prefix(length);
        return Word.ofSymbols(dice.shuffled(symbols.symbols().boxed().toList()).stream()
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** A word that keeps starting over, so that its prefixes have borders within borders. */
    public static Word bordered(Dice dice, int length, Word alphabet) {
        Word word = any(dice, 1, alphabet);
        while (word.length() < length) {
            word = word.plus(
                    dice.chance(50)
                            ? word.prefix(dice.between(1, Math.min(word.length(), 5)))
                            : any(dice, 1, alphabet));
        }
        return word.prefix(length);
    }

    /** A word on which a border often fails to grow while a shorter one does: the hard step of the prefix function. */
    public static Word fallingBack(Dice dice, int length, Word alphabet) {
        if (dice.chance(30)) {
            // Long overlapping borders are worth meeting too, and falling back cuts them short.
            return bordered(dice, length, alphabet);
        }
        Word word = any(dice, 1, alphabet);
        while (word.length() < length) {
            List<Word> next =
                    Borders.chain(word).stream().map(word::symbol).distinct().toList();
            boolean run = word.length() > 1 && word.alphabet().length() == 1;
            if (next.size() > 1 && dice.chance(55)) {
                word = word.plus(dice.pick(next.subList(1, next.size())));
            } else {
                word = word.plus(!run && dice.chance(35) ? next.get(0) : any(dice, 1, alphabet));
            }
        }
        return word;
    }

    /** Has {@code maker} use only {@code count} symbols of the alphabet, since borders are rare among more. */
    public static Draw.WordMaker onFewSymbols(int count, Draw.WordMaker maker) {
        return (dice, length, alphabet) -> {
            List<Integer> symbols = dice.shuffled(alphabet.symbols().boxed().toList());
            return maker.make(
                    dice,
                    length,
                    Word.ofSymbols(symbols.stream()
                            .limit(count)
                            .mapToInt(Integer::intValue)
                            .toArray()));
        };
    }

    /** A word with a period shorter than itself, so that its occurrences can overlap. */
    public static Word periodic(Dice dice, int length, Word alphabet) {
        Word root = any(dice, length < 3 ? 1 : dice.between(2, length - 1), alphabet);
        return Word.ofSymbols(
                IntStream.range(0, length).map(i -> root.at(i % root.length())).toArray());
    }

    /** Makes texts of occurrences of the pattern, overlapping where they can, false starts, and stray symbols. */
    public static Draw.WordMaker around(Word pattern, int percentOccurrences) {
        return (dice, length, alphabet) -> {
            Word text = any(dice, dice.below(3), alphabet);
            while (text.length() < length) {
                Word piece;
                if (dice.chance(percentOccurrences)) {
                    Word tail = text.suffix(Math.min(text.length(), pattern.length() - 1));
                    piece = pattern.sub(Search.overlap(pattern, tail), pattern.length());
                } else {
                    piece = pattern.prefix(dice.below(pattern.length())).plus(any(dice, 1, alphabet));
                }
                text = text.plus(piece);
            }
            return Word.ofSymbols(text.prefix(length)
                    .symbols()
                    .map(symbol -> alphabet.indexOf(symbol) < 0 ? dice.symbol(alphabet) : symbol)
                    .toArray());
        };
    }

    /** Makes words that share stretches with {@code model}, a few edits apart. */
    public static Draw.WordMaker resembling(Word model) {
        return (dice, length, alphabet) -> {
            int[] symbols = new int[length];
            int next = dice.below(3) - 1;
            for (int i = 0; i < length; i++) {
                next += dice.chance(20) ? 1 : 0;
                boolean copy =
                        next >= 0 && next < model.length() && alphabet.indexOf(model.at(next)) >= 0 && dice.chance(70);
                symbols[i] = copy ? model.at(next) : dice.symbol(alphabet);
                next += copy || next < 0 || dice.chance(50) ? 1 : 0;
            }
            return Word.ofSymbols(symbols);
        };
    }
}

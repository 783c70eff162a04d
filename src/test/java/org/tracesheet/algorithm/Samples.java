package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words to test on, and the sets that brute force ranges over. */
final class Samples {

    /** Symbols of one and of two UTF-16 units, in order of code point. */
    static final Word SYMBOLS = Word.of("a가😀");

    /** Every word of up to 6 of the symbols, and every binary word of up to 10. */
    static final List<Word> WORDS = Stream.concat(all(SYMBOLS, 6).stream(), all(Word.of("ab"), 10).stream())
            .toList();

    private Samples() {}

    /** Shortest first, then in the order of the alphabet. */
    static List<Word> all(Word alphabet, int maxLength) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int i = 0; words.get(i).length() < maxLength; i++) {
            for (int c = 0; c < alphabet.length(); c++) {
                words.add(words.get(i).plus(alphabet.symbol(c)));
            }
        }
        return words;
    }

    /** The same 1,000 random pairs on every run. */
    static void pairs(int minFirst, int maxFirst, int maxSecond, BiConsumer<Word, Word> check) {
        Random random = new Random(1977);
        for (int trial = 0; trial < 1000; trial++) {
            int symbols = 2 + random.nextInt(2);
            Word first = word(random, symbols, random.nextInt(minFirst, maxFirst + 1));
            Word second = word(random, symbols, random.nextInt(maxSecond + 1));
            try {
                check.accept(first, second);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("On '" + first + "' and '" + second + "'", failure);
            }
        }
    }

    static Set<Word> substrings(Word word) {
        Set<Word> substrings = new HashSet<>();
        for (int from = 0; from <= word.length(); from++) {
            for (int to = from; to <= word.length(); to++) {
                substrings.add(word.sub(from, to));
            }
        }
        return substrings;
    }

    static Set<Word> subsequences(Word word) {
        return IntStream.range(0, 1 << word.length())
                .mapToObj(kept -> IntStream.range(0, word.length())
                        .filter(i -> (kept >> i & 1) == 1)
                        .map(word::at))
                .map(symbols -> Word.ofSymbols(symbols.toArray()))
                .collect(Collectors.toSet());
    }

    static List<Integer> occurrences(Word pattern, Word text) {
        return IntStream.rangeClosed(0, text.length() - pattern.length())
                .filter(s -> text.sub(s, s + pattern.length()).equals(pattern))
                .boxed()
                .toList();
    }

    /** Every alignment of words of these lengths, as steps: M takes a symbol of both, E erases and I inserts. */
    static List<String> alignments(int m, int n) {
        List<String> all = new ArrayList<>(m == 0 && n == 0 ? List.of("") : List.of());
        if (m > 0 && n > 0) {
            alignments(m - 1, n - 1).forEach(steps -> all.add(steps + "M"));
        }
        if (m > 0) {
            alignments(m - 1, n).forEach(steps -> all.add(steps + "E"));
        }
        if (n > 0) {
            alignments(m, n - 1).forEach(steps -> all.add(steps + "I"));
        }
        return all;
    }

    /** A path in the letters of {@link #alignments}. */
    static String steps(List<Position> path) {
        Map<Position, String> letters =
                Map.of(new Position(1, 1), "M", new Position(1, 0), "E", new Position(0, 1), "I");
        StringBuilder steps = new StringBuilder();
        for (int k = 1; k < path.size(); k++) {
            Position from = path.get(k - 1);
            Position step =
                    new Position(path.get(k).row() - from.row(), path.get(k).column() - from.column());
            assertThat(letters).containsKey(step);
            steps.append(letters.get(step));
        }
        return steps.toString();
    }

    private static Word word(Random random, int symbols, int length) {
        return Word.ofSymbols(random.ints(length, 0, symbols).map(SYMBOLS::at).toArray());
    }
}

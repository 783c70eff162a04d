package org.tracesheet.algorithm;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The distinct substrings and subsequences of a word. */
public final class Distinct {

    private Distinct() {}

    /** The non-empty substrings, shortest first and then in dictionary order. They can hold Θ(n³) symbols in all. */
    public static List<Word> substrings(Word word) {
        return IntStream.rangeClosed(1, word.length())
                .mapToObj(word::suffix)
                .flatMap(suffix -> IntStream.rangeClosed(longestRepeatedPrefix(suffix) + 1, suffix.length())
                        .mapToObj(suffix::prefix))
                .sorted(Comparator.comparingInt(Word::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** How many substrings there are, ε included. Takes O(n²) time and O(n) space. */
    public static long substringCount(Word word) {
        long count = 1;
        for (int length = 1; length <= word.length(); length++) {
            // A substring is counted where it starts for the last time.
            count += length - longestRepeatedPrefix(word.suffix(length));
        }
        return count;
    }

    /** How many subsequences there are, ε included. Takes O(n) additions. */
    public static BigInteger subsequenceCount(Word word) {
        Map<Integer, BigInteger> endingIn = new HashMap<>();
        BigInteger count = BigInteger.ONE;
        for (int symbol : word.symbols().toArray()) {
            // Each subsequence can take the symbol; those that ended in it already would be counted twice.
            BigInteger twice = endingIn.getOrDefault(symbol, BigInteger.ZERO);
            endingIn.put(symbol, count);
            count = count.add(count).subtract(twice);
        }
        return count;
    }

    private static int longestRepeatedPrefix(Word word) {
        return Arrays.stream(Borders.prefixFunction(word)).max().orElse(0);
    }
}

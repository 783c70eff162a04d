package org.tracesheet.algorithm;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A word has the period p when any two of its symbols that are p apart are equal. All methods take linear time. */
public final class Periods {

    private Periods() {}

    /** Every period, rising; the last is the length of the word. The empty word has none. */
    public static List<Integer> of(Word word) {
        return Borders.chain(word).stream().map(k -> word.length() - k).toList();
    }

    /** The periods of the prefix of this length that the next symbol of the pattern breaks, rising. */
    public static List<Integer> interrupted(Word pattern, int length) {
        return Borders.strict(pattern, length).stream().map(k -> length - k).toList();
    }

    /** p + q − gcd(p, q). From this length on, a word with the periods p and q has their gcd as a period too. */
    public static int fineWilfThreshold(int p, int q) {
        return Math.addExact(p - gcd(p, q), q);
    }

    /**
     * A word over a and b, one symbol short of the threshold, with the periods p and q but not their gcd. There is
     * none when one of p and q divides the other.
     */
    public static Optional<Word> fineWilfWord(int p, int q) {
        int gcd = gcd(p, q);
        if (gcd == Math.min(p, q)) {
            return Optional.empty();
        }
        // The missing last position would have joined the positions that equal gcd − 1 modulo gcd into one class.
        boolean[] tied = tiedTo(gcd - 1, p, q, fineWilfThreshold(p, q) - 1);
        IntStream symbols = IntStream.range(0, tied.length).map(i -> tied[i] == tied[0] ? 'a' : 'b');
        return Optional.of(Word.ofSymbols(symbols.toArray()));
    }

    /** The positions that the two periods force to hold the same symbol as the start. */
    private static boolean[] tiedTo(int start, int p, int q, int length) {
        boolean[] tied = new boolean[length];
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int i = open.remove();
            if (i >= 0 && i < length && !tied[i]) {
                tied[i] = true;
                open.addAll(List.of(i - p, i + p, i - q, i + q));
            }
        }
        return tied;
    }

    private static int gcd(int p, int q) {
        if (p < 1 || q < 1) {
            throw new IllegalArgumentException("A period must be at least 1, not " + Math.min(p, q));
        }
        return BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).intValue();
    }
}

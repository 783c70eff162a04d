package org.tracesheet.algorithm;

import java.util.HashMap;
import java.util.Map;

/** The tables of Boyer–Moore and Horspool. Each takes time linear in the pattern and the alphabet. */
public final class ShiftTables {

    private ShiftTables() {}

    /** For each symbol of the alphabet, in its order, the last position in the pattern, or −1. */
    public static int[] lastOccurrence(Word pattern, Word alphabet) {
        Map<Integer, Integer> last = new HashMap<>();
        for (int j = 0; j < pattern.length(); j++) {
            last.put(pattern.at(j), j);
        }
        return alphabet.symbols().map(symbol -> last.getOrDefault(symbol, -1)).toArray();
    }

    /** For each symbol of the alphabet, how far its last place in P[0..m−2] is from the end of the pattern, or m. */
    public static int[] horspool(Word pattern, Word alphabet) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("Horspool's table needs a pattern of at least one symbol");
        }
        int end = pattern.length() - 1;
        int[] shift = lastOccurrence(pattern.prefix(end), alphabet);
        for (int c = 0; c < shift.length; c++) {
            shift[c] = end - shift[c];
        }
        return shift;
    }

    /**
     * The strong good-suffix rule: m values. At j it holds the least shift that agrees with the matched P[j+1..m−1]
     * and does not bring P[j]'s symbol under the mismatch again. The first value is the smallest period.
     */
    public static int[] goodSuffix(Word pattern) {
        int m = pattern.length();
        int[] shift = new int[m];
        // A period greater than j moves the start of the pattern past the mismatch.
        int j = 0;
        for (int period : Periods.of(pattern)) {
            while (j < period) {
                shift[j++] = period;
            }
        }
        // Moved by s, the pattern agrees with its own last z[s] symbols and differs just before them.
        int[] z = ZValues.of(pattern.reversed());
        for (int s = 1; s < m; s++) {
            int mismatch = m - 1 - z[s];
            shift[mismatch] = Math.min(shift[mismatch], s);
        }
        return shift;
    }
}

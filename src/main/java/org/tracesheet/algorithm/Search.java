package org.tracesheet.algorithm;

import java.util.List;
import java.util.stream.IntStream;

/** Exact matching by Morris–Pratt, in O(m + n) time. */
public final class Search {

    private Search() {}

    /** Every shift at which the pattern occurs, rising, overlapping ones too. The empty word occurs at 0..n. */
    public static List<Integer> shifts(Word pattern, Word text) {
        int[] matched = matchedLengths(pattern, text);
        return IntStream.rangeClosed(0, text.length())
                .filter(end -> matched[end] == pattern.length())
                .mapToObj(end -> end - pattern.length())
                .toList();
    }

    /** The length of the longest suffix of the text that is a prefix of the pattern; either may be the whole word. */
    public static int overlap(Word pattern, Word text) {
        return matchedLengths(pattern, text)[text.length()];
    }

    /** The overlap of the pattern with each of the n + 1 prefixes of the text. */
    private static int[] matchedLengths(Word pattern, Word text) {
        int[] next = Borders.morrisPratt(pattern);
        int[] matched = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            int k = matched[i];
            while (k == pattern.length() || (k >= 0 && pattern.at(k) != text.at(i))) {
                k = next[k];
            }
            matched[i + 1] = k + 1;
        }
        return matched;
    }
}

package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.List;

/**
 * Searches that record each comparison. The pattern must not be empty.
 *
 * <p>A search follows the tables it is given, even wrong ones, and then may miss or invent a match. Only a table with
 * a value out of range is refused.
 */
public final class Traces {

    private Traces() {}

    /** Tries every shift, comparing from the left: O(mn). */
    public static Trace naive(Word pattern, Word text, Stop stop) {
        requireSymbols(pattern);
        int lastShift = text.length() - (stop == Stop.END_OF_TEXT ? 1 : pattern.length());
        List<Trace.Row> rows = new ArrayList<>();
        for (int shift = 0; shift <= lastShift && !isOver(rows, stop); shift++) {
            List<Integer> compared = new ArrayList<>();
            int j = compareRightwards(pattern, text, shift, 0, compared);
            rows.add(new Trace.Row(shift, compared, j == pattern.length()));
        }
        return new Trace(rows);
    }

    /**
     * Morris–Pratt or Knuth–Morris–Pratt, as the table decides: at most 2n comparisons.
     *
     * @param next m + 1 values, each from −1 to its index − 1, such as {@link Borders#morrisPratt} or
     *     {@link Borders#knuthMorrisPratt}
     */
    public static Trace morrisPratt(Word pattern, Word text, int[] next, Stop stop) {
        requireSymbols(pattern);
        requireLength("next", next, pattern.length() + 1);
        for (int j = 0; j < next.length; j++) {
            if (next[j] < -1 || next[j] >= j) {
                throw new IllegalArgumentException("next[" + j + "] must be from -1 to " + (j - 1));
            }
        }
        int lastShift = text.length() - (stop == Stop.LAST_SHIFT ? pattern.length() : 1);
        List<Trace.Row> rows = new ArrayList<>();
        int shift = 0;
        int known = 0;
        while (shift <= lastShift && shift + known < text.length() && !isOver(rows, stop)) {
            List<Integer> compared = new ArrayList<>();
            int j = compareRightwards(pattern, text, shift, known, compared);
            rows.add(new Trace.Row(shift, compared, j == pattern.length()));
            shift += j - next[j];
            known = Math.max(0, next[j]);
        }
        return new Trace(rows);
    }

    /** Boyer–Moore with the pattern's own tables: O(mn) at worst. */
    public static Trace boyerMoore(Word pattern, Word text, Stop stop) {
        Word alphabet = pattern.alphabet();
        int[] last = ShiftTables.lastOccurrence(pattern, alphabet);
        return boyerMoore(pattern, text, alphabet, last, ShiftTables.goodSuffix(pattern), stop);
    }

    /**
     * Boyer–Moore, comparing from the right. When P[j] differs from the text symbol c, the pattern moves by the larger
     * of goodSuffix[j] and j − last[c]; after a match it moves by goodSuffix[0]. It never overhangs the text.
     *
     * @param last a value from −1 to m − 1 for each symbol of the alphabet; any other symbol counts as −1
     * @param goodSuffix m values, each from 1 to m
     */
    public static Trace boyerMoore(Word pattern, Word text, Word alphabet, int[] last, int[] goodSuffix, Stop stop) {
        requireSymbols(pattern);
        requireLength("last", last, alphabet.length());
        requireLength("goodSuffix", goodSuffix, pattern.length());
        requireValues("last", last, -1, pattern.length() - 1);
        requireValues("goodSuffix", goodSuffix, 1, pattern.length());
        List<Trace.Row> rows = new ArrayList<>();
        int shift = 0;
        while (shift <= text.length() - pattern.length() && !isOver(rows, stop)) {
            List<Integer> compared = new ArrayList<>();
            int j = compareLeftwards(pattern, text, shift, compared);
            rows.add(new Trace.Row(shift, compared, j < 0));
            if (j < 0) {
                shift += goodSuffix[0];
            } else {
                int c = alphabet.indexOf(text.at(shift + j));
                shift += Math.max(goodSuffix[j], j - (c < 0 ? -1 : last[c]));
            }
        }
        return new Trace(rows);
    }

    /** Returns the position in the pattern at which a mismatch, or the end of either word, stopped it. */
    private static int compareRightwards(Word pattern, Word text, int shift, int from, List<Integer> compared) {
        int j = from;
        for (; j < pattern.length() && shift + j < text.length(); j++) {
            compared.add(shift + j);
            if (pattern.at(j) != text.at(shift + j)) {
                break;
            }
        }
        return j;
    }

    /** Returns the position in the pattern of the mismatch, or −1. */
    private static int compareLeftwards(Word pattern, Word text, int shift, List<Integer> compared) {
        for (int j = pattern.length() - 1; j >= 0; j--) {
            compared.add(shift + j);
            if (pattern.at(j) != text.at(shift + j)) {
                return j;
            }
        }
        return -1;
    }

    private static boolean isOver(List<Trace.Row> rows, Stop stop) {
        return stop == Stop.FIRST_MATCH
                && !rows.isEmpty()
                && rows.get(rows.size() - 1).match();
    }

    private static void requireSymbols(Word pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("A trace needs a pattern of at least one symbol");
        }
    }

    private static void requireLength(String name, int[] table, int length) {
        if (table.length != length) {
            throw new IllegalArgumentException(name + " must have " + length + " values, not " + table.length);
        }
    }

    private static void requireValues(String name, int[] table, int least, int most) {
        for (int i = 0; i < table.length; i++) {
            if (table[i] < least || table[i] > most) {
                throw new IllegalArgumentException(name + "[" + i + "] must be from " + least + " to " + most);
            }
        }
    }
}

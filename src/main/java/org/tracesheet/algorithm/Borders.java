package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.List;

/**
 * Borders, and the failure tables made of them. A border of a word is a shorter word that is both its prefix and its
 * suffix; it is named here by its length. Every method takes linear time unless it says otherwise.
 */
public final class Borders {

    private Borders() {}

    /** The prefix function π: m values, the longest border of each non-empty prefix. */
    public static int[] prefixFunction(Word pattern) {
        int[] pi = new int[pattern.length()];
        int k = 0;
        for (int i = 1; i < pattern.length(); i++) {
            while (k > 0 && pattern.at(k) != pattern.at(i)) {
                k = pi[k - 1];
            }
            if (pattern.at(k) == pattern.at(i)) {
                k++;
            }
            pi[i] = k;
        }
        return pi;
    }

    /** The Morris–Pratt table: m + 1 values, −1 and then π. */
    public static int[] morrisPratt(Word pattern) {
        int[] next = new int[pattern.length() + 1];
        next[0] = -1;
        System.arraycopy(prefixFunction(pattern), 0, next, 1, pattern.length());
        return next;
    }

    /**
     * The Knuth–Morris–Pratt table: m + 1 values. At i it holds the longest border of the prefix of length i whose
     * next symbol differs from P[i], or else −1; at m it holds the longest border.
     */
    public static int[] knuthMorrisPratt(Word pattern) {
        int[] next = morrisPratt(pattern);
        for (int i = 1; i < pattern.length(); i++) {
            // A border that goes on with the same symbol would fail again, and its own entry is strict already.
            if (pattern.at(next[i]) == pattern.at(i)) {
                next[i] = next[next[i]];
            }
        }
        return next;
    }

    /** Every border of the word, from the longest down to 0: π(m), π(π(m)), …, 0. The empty word has none. */
    public static List<Integer> chain(Word word) {
        int[] next = morrisPratt(word);
        List<Integer> chain = new ArrayList<>();
        for (int k = next[word.length()]; k >= 0; k = next[k]) {
            chain.add(k);
        }
        return List.copyOf(chain);
    }

    /**
     * The strict borders of the prefix of this length, longest first: those whose next symbol differs from the one
     * after the prefix. Nothing comes after the whole pattern, so all of its borders are strict.
     */
    public static List<Integer> strict(Word pattern, int length) {
        return chain(pattern.prefix(length)).stream()
                .filter(k -> length == pattern.length() || pattern.at(k) != pattern.at(length))
                .toList();
    }

    /** For each position i, the values of k for which π compares P[k] with P[i], in order. Position 0 has none. */
    public static List<List<Integer>> fallbacks(Word pattern) {
        int[] next = morrisPratt(pattern);
        List<List<Integer>> fallbacks = new ArrayList<>();
        for (int i = 0; i < pattern.length(); i++) {
            List<Integer> tried = new ArrayList<>();
            for (int k = next[i]; k >= 0; k = next[k]) {
                tried.add(k);
                if (pattern.at(k) == pattern.at(i)) {
                    break;
                }
            }
            fallbacks.add(List.copyOf(tried));
        }
        return List.copyOf(fallbacks);
    }
}

package org.tracesheet.algorithm;

/** Gusfield's Z algorithm, in linear time. */
public final class ZValues {

    private ZValues() {}

    /** For each position, the length of the longest prefix of the word that starts there too. Z[0] is the length. */
    public static int[] of(Word word) {
        int n = word.length();
        int[] z = new int[n];
        // The Z-box that reaches furthest: word[left..right) is a prefix of the word.
        int left = 0;
        int right = 0;
        for (int i = 1; i < n; i++) {
            z[i] = i < right ? Math.min(z[i - left], right - i) : 0;
            while (i + z[i] < n && word.at(z[i]) == word.at(i + z[i])) {
                z[i]++;
            }
            if (i + z[i] > right) {
                left = i;
                right = i + z[i];
            }
        }
        if (n > 0) {
            z[0] = n;
        }
        return z;
    }
}

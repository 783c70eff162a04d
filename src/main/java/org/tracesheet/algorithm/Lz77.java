package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.List;

/**
 * Lempel–Ziv with a sliding window. A copy starts inside the window and may run on into the text that it writes. It
 * stops short of the last symbol of the text, so every triple has a symbol.
 */
public final class Lz77 {

    /** Copy {@code length} symbols from {@code offset} places back, then write the symbol. No copy is (0, 0). */
    public record Triple(int offset, int length, int symbol) {}

    private Lz77() {}

    /** Takes the longest copy each time, and the nearest of those: O(n · window). */
    public static List<Triple> encode(Word text, int window) {
        if (window < 1) {
            throw new IllegalArgumentException("The window must hold at least 1 symbol, not " + window);
        }
        List<Triple> triples = new ArrayList<>();
        int i = 0;
        while (i < text.length()) {
            Triple best = new Triple(0, 0, text.at(i));
            for (int offset = 1; offset <= Math.min(window, i); offset++) {
                int length = 0;
                while (i + length < text.length() - 1 && text.at(i + length - offset) == text.at(i + length)) {
                    length++;
                }
                if (length > best.length()) {
                    best = new Triple(offset, length, text.at(i + length));
                }
            }
            triples.add(best);
            i += best.length() + 1;
        }
        return List.copyOf(triples);
    }

    /** Takes time and space linear in the text, which a single triple can make very long. */
    public static Word decode(List<Triple> triples) {
        List<Integer> text = new ArrayList<>();
        for (Triple triple : triples) {
            int leastOffset = triple.length() == 0 ? 0 : 1;
            if (triple.length() < 0 || triple.offset() < leastOffset || triple.offset() > text.size()) {
                throw new IllegalArgumentException(triple + " cannot copy from a text of length " + text.size());
            }
            for (int k = 0; k < triple.length(); k++) {
                text.add(text.get(text.size() - triple.offset()));
            }
            text.add(triple.symbol());
        }
        return Word.ofList(text);
    }
}

package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lempel–Ziv with a dictionary, in linear time. Each phrase is an earlier phrase and one more symbol. Phrases count
 * from 1, and phrase 0 is ε. Only the last phrase can repeat an earlier one; it then repeats that one's pair.
 */
public final class Lz78 {

    /** The phrase with this number, followed by the symbol. */
    public record Pair(int phrase, int symbol) {}

    private Lz78() {}

    public static List<Pair> encode(Word text) {
        Map<Pair, Integer> trie = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        int phrase = 0;
        for (int i = 0; i < text.length(); i++) {
            Pair pair = new Pair(phrase, text.at(i));
            Integer longer = trie.get(pair);
            if (longer != null && i < text.length() - 1) {
                phrase = longer;
            } else {
                pairs.add(pair);
                trie.put(pair, pairs.size());
                phrase = 0;
            }
        }
        return List.copyOf(pairs);
    }

    /** The word that each pair stands for. */
    public static List<Word> phrases(List<Pair> pairs) {
        List<Word> phrases = new ArrayList<>();
        for (Pair pair : pairs) {
            if (pair.phrase() < 0 || pair.phrase() > phrases.size()) {
                throw new IllegalArgumentException("Phrase " + pair.phrase() + " is not in the dictionary yet");
            }
            Word earlier = pair.phrase() == 0 ? Word.EMPTY : phrases.get(pair.phrase() - 1);
            phrases.add(earlier.plus(Word.ofSymbols(pair.symbol())));
        }
        return List.copyOf(phrases);
    }

    public static Word decode(List<Pair> pairs) {
        return Word.join(phrases(pairs));
    }
}

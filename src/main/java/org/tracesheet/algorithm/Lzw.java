package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lempel–Ziv–Welch, in linear time. The symbols of the alphabet take the codes from the first code on, in their order,
 * and new phrases take the codes after them. The dictionary never fills up.
 */
public final class Lzw {

    private record Extension(int code, int symbol) {}

    private final Word alphabet;
    private final int firstCode;
    private final Map<Integer, Integer> codeOfSymbol = new HashMap<>();

    private Lzw(Word alphabet, int firstCode) {
        this.alphabet = alphabet;
        this.firstCode = firstCode;
        for (int i = 0; i < alphabet.length(); i++) {
            codeOfSymbol.put(alphabet.at(i), Math.addExact(firstCode, i));
        }
    }

    public static Lzw of(Word alphabet, int firstCode) {
        if (alphabet.alphabet().length() != alphabet.length()) {
            throw new IllegalArgumentException("The alphabet " + alphabet + " holds a symbol twice");
        }
        if (firstCode < 0) {
            throw new IllegalArgumentException("The first code must be at least 0, not " + firstCode);
        }
        return new Lzw(alphabet, firstCode);
    }

    public List<Integer> encode(Word text) {
        Map<Extension, Integer> trie = new HashMap<>();
        List<Integer> codes = new ArrayList<>();
        int i = 0;
        while (i < text.length()) {
            int code = codeOf(text.at(i));
            for (i++; i < text.length(); i++) {
                int unused = Math.addExact(firstCode, alphabet.length() + trie.size());
                Integer longer = trie.putIfAbsent(new Extension(code, text.at(i)), unused);
                if (longer == null) {
                    break;
                }
                code = longer;
            }
            codes.add(code);
        }
        return List.copyOf(codes);
    }

    /** The word that each code stands for. Each, with the first symbol of the next, makes a dictionary entry. */
    public List<Word> phrases(List<Integer> codes) {
        List<Word> dictionary =
                new ArrayList<>(alphabet.symbols().mapToObj(Word::ofSymbols).toList());
        List<Word> phrases = new ArrayList<>();
        Word previous = Word.EMPTY;
        for (int code : codes) {
            int entry = code - firstCode;
            if (code < firstCode || entry >= dictionary.size() + (previous.isEmpty() ? 0 : 1)) {
                throw new IllegalArgumentException("Code " + code + " is not in the dictionary yet");
            }
            if (!previous.isEmpty()) {
                // A code may name the very entry that is being made, and that starts as the previous phrase does.
                Word start = entry == dictionary.size() ? previous : dictionary.get(entry);
                dictionary.add(previous.plus(start.symbol(0)));
            }
            previous = dictionary.get(entry);
            phrases.add(previous);
        }
        return List.copyOf(phrases);
    }

    public Word decode(List<Integer> codes) {
        return Word.join(phrases(codes));
    }

    private int codeOf(int symbol) {
        Integer code = codeOfSymbol.get(symbol);
        if (code == null) {
            throw new IllegalArgumentException(Character.toString(symbol) + " is not in the alphabet " + alphabet);
        }
        return code;
    }
}

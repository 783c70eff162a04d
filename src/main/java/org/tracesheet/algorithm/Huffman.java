package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An optimal prefix code, in O(k log k) steps for k symbols, plus the time to write the code down. The lighter tree
 * takes the bit 0; of two equally heavy trees the older counts as lighter, and leaves are made in order of symbol.
 */
public final class Huffman {

    /** One step: the trees with these symbols at their leaves become one tree of this weight. */
    public record Merge(Word zero, Word one, long weight) {}

    private record Tree(Word leaves, long weight, int age) {}

    private final SortedMap<Integer, String> code = new TreeMap<>();
    private final List<Merge> merges = new ArrayList<>();
    private final long bits;

    private Huffman(SortedMap<Integer, Integer> frequencies) {
        Queue<Tree> forest =
                new PriorityQueue<>(Comparator.comparingLong(Tree::weight).thenComparingInt(Tree::age));
        frequencies.forEach((symbol, count) -> {
            forest.add(new Tree(Word.ofSymbols(symbol), count, forest.size()));
            code.put(symbol, frequencies.size() == 1 ? "0" : "");
        });
        while (forest.size() > 1) {
            Tree zero = forest.remove();
            Tree one = forest.remove();
            zero.leaves().symbols().forEach(symbol -> code.put(symbol, "0" + code.get(symbol)));
            one.leaves().symbols().forEach(symbol -> code.put(symbol, "1" + code.get(symbol)));
            long weight = zero.weight() + one.weight();
            forest.add(new Tree(zero.leaves().plus(one.leaves()), weight, frequencies.size() + merges.size()));
            merges.add(new Merge(zero.leaves(), one.leaves(), weight));
        }
        // Each merge adds one bit to every symbol under it.
        bits = merges.isEmpty()
                ? forest.remove().weight()
                : merges.stream().mapToLong(Merge::weight).sum();
    }

    /** From each symbol's count. A lone symbol gets the codeword 0. */
    public static Huffman of(Map<Integer, Integer> frequencies) {
        if (frequencies.isEmpty() || Collections.min(frequencies.values()) < 1) {
            throw new IllegalArgumentException("A code needs at least one symbol, and each count must be at least 1");
        }
        return new Huffman(new TreeMap<>(frequencies));
    }

    /** Each symbol's codeword, written in 0 and 1. */
    public SortedMap<Integer, String> code() {
        return Collections.unmodifiableSortedMap(code);
    }

    /** The length of a coded text that has the given frequencies. */
    public long bits() {
        return bits;
    }

    /** The steps in the order they were taken. */
    public List<Merge> merges() {
        return List.copyOf(merges);
    }

    public String encode(Word text) {
        return text.symbols().mapToObj(this::codeword).collect(Collectors.joining());
    }

    public Word decode(String coded) {
        Map<String, Integer> symbols = new HashMap<>();
        code.forEach((symbol, codeword) -> symbols.put(codeword, symbol));
        int longest = symbols.keySet().stream().mapToInt(String::length).max().orElseThrow();
        List<Integer> text = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= coded.length() && to - from <= longest; to++) {
            Integer symbol = symbols.get(coded.substring(from, to));
            if (symbol != null) {
                text.add(symbol);
                from = to;
            }
        }
        if (from < coded.length()) {
            throw new IllegalArgumentException("No codeword starts at position " + from);
        }
        return Word.ofList(text);
    }

    private String codeword(int symbol) {
        String codeword = code.get(symbol);
        if (codeword == null) {
            throw new IllegalArgumentException(Character.toString(symbol) + " has no codeword");
        }
        return codeword;
    }
}

package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.Boxes;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Judges a student's code for some frequencies, and builds the wrong codes that students mistake for Huffman's. */
record PrefixCodes(Frequencies frequencies, int fewestBits) {

    private static final int MAX_CODEWORD_LENGTH = 64;

    static final Notation<String> CODEWORD =
            new Notation<>(PrefixCodes::read, bits -> bits, Json::of, Json::scalar, Text.of("huffman.help"), false);

    /** Why these codewords, keyed by the index of their symbol, are not an optimal prefix code, if they are not. */
    Optional<Boxes.Objection> objection(Map<Integer, String> filled) {
        List<Word> symbols = frequencies.symbols();
        Map<Integer, Text> clashes = new TreeMap<>();
        filled.forEach((one, longer) -> filled.forEach((other, shorter) -> {
            if (!one.equals(other) && longer.startsWith(shorter)) {
                String key = longer.equals(shorter) ? "huffman.same-codeword" : "huffman.not-prefix-free";
                clashes.putIfAbsent(one, Text.of(key, symbols.get(one), longer, symbols.get(other), shorter));
            }
        }));
        if (!clashes.isEmpty()) {
            return Optional.of(new Boxes.Objection(clashes.values().iterator().next(), clashes.keySet()));
        }
        int bits = filled.size() < symbols.size() ? 0 : frequencies.bits(List.copyOf(filled.values()));
        return bits > fewestBits
                ? Optional.of(new Boxes.Objection(Text.of("huffman.not-optimal", bits), Set.of()))
                : Optional.empty();
    }

    List<String> fixedLength() {
        int size = frequencies.counts().size();
        int width = Integer.toBinaryString(size - 1).length();
        return IntStream.range(0, size)
                .mapToObj(i -> Integer.toBinaryString(i + (1 << width)).substring(1))
                .toList();
    }

    /** The code of a student who never sorts again, but always merges the newest tree with the next symbol. */
    List<String> neverResorted() {
        return split(group -> 1);
    }

    /** The Shannon–Fano code: halves the weight as evenly as possible, from the root down. */
    List<String> halved() {
        return split(group -> {
            int total = group.stream().mapToInt(Integer::intValue).sum();
            int cut = 1;
            int weight = group.get(0);
            while (cut < group.size() - 1 && 2 * weight + group.get(cut) < total) {
                weight += group.get(cut++);
            }
            return cut;
        });
    }

    /** The code that results from splitting the weights, heaviest first, in two again and again. */
    private List<String> split(Function<List<Integer>, Integer> cut) {
        List<Integer> weights = frequencies.weights();
        List<Integer> order = IntStream.range(0, weights.size())
                .boxed()
                .sorted(Comparator.comparing(weights::get, Comparator.reverseOrder()))
                .toList();
        List<String> codewords = codewords(order.stream().map(weights::get).toList(), "", cut);
        return IntStream.range(0, order.size())
                .mapToObj(i -> codewords.get(order.indexOf(i)))
                .toList();
    }

    private static List<String> codewords(List<Integer> group, String path, Function<List<Integer>, Integer> cut) {
        if (group.size() == 1) {
            return List.of(path.isEmpty() ? "0" : path);
        }
        int at = cut.apply(group);
        List<String> codewords = new ArrayList<>(codewords(group.subList(0, at), path + "0", cut));
        codewords.addAll(codewords(group.subList(at, group.size()), path + "1", cut));
        return codewords;
    }

    private static String read(String typed) {
        String bits = Numerals.plain(typed).replaceAll("[\\s\"]", "");
        if (!bits.matches("[01]+") || bits.length() > MAX_CODEWORD_LENGTH) {
            throw new BadInputException("huffman.not-bits", Json.excerpt(typed.strip()), MAX_CODEWORD_LENGTH);
        }
        return bits;
    }
}

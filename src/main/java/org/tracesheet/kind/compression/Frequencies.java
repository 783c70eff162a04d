package org.tracesheet.kind.compression;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.SeededRandom;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** How often each symbol occurs, in order of symbol. */
record Frequencies(SortedMap<Integer, Integer> counts) {

    private static final int MAX_SYMBOLS = 32;
    private static final int MAX_FREQUENCY = 100_000;

    static final Param<Frequencies> PARAM =
            Param.of("frequencies", Frequencies::read, Frequencies::json, """
            {"type":"object","minProperties":1,"maxProperties":%s,
             "additionalProperties":{"type":"integer","minimum":1,"maximum":%s}}""".formatted(MAX_SYMBOLS, MAX_FREQUENCY));

    /** Draws a count for each of the first letters of the alphabet, no two of them equal. */
    static Frequencies draw(SeededRandom random, int symbols) {
        List<Integer> counts =
                random.shuffled(IntStream.rangeClosed(1, 5 * symbols).boxed().toList());
        SortedMap<Integer, Integer> drawn = new TreeMap<>();
        IntStream.range(0, symbols).forEach(i -> drawn.put('a' + i, counts.get(i)));
        return new Frequencies(drawn);
    }

    List<Word> symbols() {
        return counts.keySet().stream().map(Word::ofSymbols).toList();
    }

    List<Integer> weights() {
        return List.copyOf(counts.values());
    }

    /** The length of the coded text, given a codeword for each symbol in order. */
    int bits(List<String> code) {
        List<Integer> weights = weights();
        return IntStream.range(0, code.size())
                .map(i -> weights.get(i) * code.get(i).length())
                .sum();
    }

    private static Frequencies read(JsonNode node) {
        if (!node.isObject() || node.isEmpty() || node.size() > MAX_SYMBOLS) {
            throw new BadInputException("huffman.bad-frequencies", MAX_SYMBOLS);
        }
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            if (Word.of(entry.getKey()).length() != 1) {
                throw new BadInputException("huffman.bad-symbol", Json.excerpt(entry.getKey()));
            }
            int symbol = Params.word(Json.of(entry.getKey()), 1, 1).at(0);
            if (counts.put(symbol, Params.number(entry.getValue(), 1, MAX_FREQUENCY)) != null) {
                throw new BadInputException("huffman.symbol-twice", entry.getKey());
            }
        }
        return new Frequencies(counts);
    }

    private JsonNode json() {
        ObjectNode json = Json.NODES.objectNode();
        counts.forEach((symbol, count) -> json.put(Character.toString(symbol), count));
        return json;
    }
}

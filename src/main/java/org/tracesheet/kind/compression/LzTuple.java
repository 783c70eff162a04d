package org.tracesheet.kind.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.notation.WordSyntax;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** An LZ77 triple or an LZ78 pair: some numbers and then a symbol, as in (3, 2, a). */
record LzTuple(List<Integer> numbers, Word symbol) {

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern BETWEEN = Pattern.compile("[ ,;，；\\[\\]{}]*");
    private static final String NUMBER = "(\\p{Nd}++)(?: ?[,;，；] ?| )";
    private static final String SYMBOL = "([\"'‘“].[\"'’”]|eps|.)";

    static LzTuple of(Word symbol, Integer... numbers) {
        return new LzTuple(List.of(numbers), symbol);
    }

    /** Lists of tuples with this many numbers each, in round or angle brackets or in none. */
    static Notation<List<LzTuple>> notation(int numbers, Word text, Text help) {
        WordSyntax syntax = new WordSyntax(text);
        return new Notation<>(
                typed -> read(typed, numbers, syntax),
                tuples -> tuples.stream().map(LzTuple::toString).collect(Collectors.joining(" ")),
                tuples -> Json.array(tuples, LzTuple::json),
                node -> node.isArray()
                        ? node.valueStream().map(LzTuple::type).collect(Collectors.joining(" "))
                        : Json.scalar(node),
                help,
                true);
    }

    int number(int index) {
        return numbers.get(index);
    }

    @Override
    public String toString() {
        return bracket(Stream.concat(numbers.stream().map(String::valueOf), Stream.of(symbol.toString())));
    }

    private JsonNode json() {
        return Json.array(numbers, Json.NODES::numberNode).add(symbol.toString());
    }

    private static String type(JsonNode tuple) {
        return tuple.isArray() ? bracket(tuple.valueStream().map(Json::scalar)) : Json.scalar(tuple);
    }

    private static String bracket(Stream<String> items) {
        return items.map(item -> item.isEmpty() ? "ε" : item.equals(" ") ? "␣" : item)
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static List<LzTuple> read(String typed, int numbers, WordSyntax syntax) {
        String text = SPACES.matcher(Word.of(typed).toString()).replaceAll(" ");
        String items = NUMBER.repeat(numbers) + SYMBOL;
        Matcher bracketed = Pattern.compile("[(（<⟨] ?" + items + " ?[)）>⟩]").matcher(text);
        Matcher bare = Pattern.compile(items).matcher(text);
        List<LzTuple> tuples = new ArrayList<>();
        for (int at = skip(text, 0); at < text.length(); ) {
            Matcher found = bracketed.region(at, text.length()).lookingAt() ? bracketed : bare;
            if (!found.region(at, text.length()).lookingAt()) {
                throw new BadInputException(
                        numbers == 1 ? "tuple.not-a-pair" : "tuple.not-a-triple", Json.excerpt(text.substring(at)));
            }
            String symbol = found.group(numbers + 1)
                    .replaceAll("^[\"'‘“](.)[\"'’”]$", "$1")
                    .replace(' ', '␣');
            List<Integer> values = IntStream.rangeClosed(1, numbers)
                    .mapToObj(group -> Numerals.read(found.group(group)).orElseThrow())
                    .toList();
            tuples.add(new LzTuple(values, syntax.read(symbol)));
            at = skip(text, found.end());
        }
        return tuples;
    }

    private static int skip(String text, int from) {
        Matcher between = BETWEEN.matcher(text).region(from, text.length());
        return between.lookingAt() ? between.end() : from;
    }
}

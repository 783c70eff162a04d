package org.tracesheet.exercise.notation;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Builds and reads the JSON trees of givens and answers. */
public final class Json {

    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private Json() {}

    public static JsonNode parse(String json) {
        return JsonMapper.shared().readTree(json);
    }

    /** A value as JSON text. */
    public static JsonNode of(Object value) {
        return NODES.stringNode(value.toString());
    }

    public static <T> ArrayNode array(Collection<T> items, Function<? super T, JsonNode> writer) {
        ArrayNode array = NODES.arrayNode();
        items.forEach(item -> array.add(writer.apply(item)));
        return array;
    }

    /** An array with an item for each index below {@code size}. */
    public static ArrayNode array(int size, IntFunction<JsonNode> item) {
        return array(IntStream.range(0, size).boxed().toList(), item::apply);
    }

    /** A single value as someone would have typed it; {@code null} is a blank. */
    public static String scalar(JsonNode node) {
        if (node.isContainer()) {
            throw new BadInputException("given.not-a-scalar");
        }
        return node.isNull() || node.isMissingNode() ? "" : node.asString();
    }

    /** Enough of a value to recognise it in an error. */
    public static String excerpt(JsonNode node) {
        return excerpt(node.isContainer() ? node.toString() : scalar(node));
    }

    public static String excerpt(String text) {
        return text.codePointCount(0, text.length()) <= 40
                ? text
                : text.substring(0, text.offsetByCodePoints(0, 40)) + "…";
    }
}

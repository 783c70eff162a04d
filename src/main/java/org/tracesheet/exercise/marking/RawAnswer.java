package org.tracesheet.exercise.marking;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An answer exactly as it was typed: the text of each field of the form. A field that is absent is blank. */
public record RawAnswer(Map<String, String> fields) {

    public static final RawAnswer NOTHING = new RawAnswer(Map.of());

    /** The most characters that one field may hold. */
    public static final int MAX_FIELD_LENGTH = 20_000;

    public RawAnswer {
        Map<String, String> filled = new HashMap<>(fields);
        filled.values().removeIf(String::isBlank);
        fields = Collections.unmodifiableMap(filled);
    }

    public static RawAnswer of(String field, String text) {
        return new RawAnswer(Map.of(field, text));
    }

    /** An answer with a field for each index. */
    public static RawAnswer of(IntStream indexes, IntFunction<String> field, IntFunction<String> text) {
        return new RawAnswer(indexes.boxed().collect(Collectors.toMap(field::apply, text::apply)));
    }

    /** Reads what {@link #json()} wrote. */
    public static RawAnswer read(JsonNode json) {
        Map<String, String> fields = new HashMap<>();
        json.properties()
                .forEach(field -> fields.put(field.getKey(), field.getValue().asString()));
        return new RawAnswer(fields);
    }

    public String get(String field) {
        return fields.getOrDefault(field, "");
    }

    public boolean isBlank() {
        return fields.isEmpty();
    }

    public RawAnswer with(RawAnswer more) {
        Map<String, String> both = new HashMap<>(fields);
        both.putAll(more.fields);
        return new RawAnswer(both);
    }

    /** Those of the fields for whose name and text {@code whyUnreadable} gives a reason. A blank can always be read. */
    public Map<String, Text> unreadable(List<String> names, BiFunction<String, String, Optional<Text>> whyUnreadable) {
        Map<String, Text> reasons = new LinkedHashMap<>();
        names.stream()
                .filter(fields::containsKey)
                .forEach(name -> whyUnreadable.apply(name, get(name)).ifPresent(reason -> reasons.put(name, reason)));
        return reasons;
    }

    public ObjectNode json() {
        ObjectNode json = Json.NODES.objectNode();
        new TreeMap<>(fields).forEach(json::put);
        return json;
    }
}

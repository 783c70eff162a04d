package org.tracesheet.exercise.marking;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An answer exactly as it was typed: the text of each field of the form. A field that is absent is blank. */
public record RawAnswer(Map<String, String> fields) {

    public static final RawAnswer NOTHING = new RawAnswer(Map.of());

    /** The most characters that one field may hold. */
    public static final int LONGEST_FIELD = 20_000;

    public RawAnswer {
        Map<String, String> filled = new HashMap<>(fields);
        filled.values().removeIf(String::isBlank);
        fields = Collections.unmodifiableMap(filled);
    }

    public static RawAnswer of(String field, String text) {
        return new RawAnswer(Map.of(field, text));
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

    public ObjectNode json() {
        ObjectNode json = Json.NODES.objectNode();
        new TreeMap<>(fields).forEach(json::put);
        return json;
    }
}

package org.tracesheet.exercise;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An answer exactly as it was typed: the text of each field of the form. A field that is absent is blank. */
public record Typed(Map<String, String> fields) {

    public static final Typed NOTHING = new Typed(Map.of());

    /** The most characters that one field may hold. */
    public static final int LONGEST_FIELD = 20_000;

    public Typed {
        Map<String, String> filled = new HashMap<>(fields);
        filled.values().removeIf(String::isBlank);
        fields = Collections.unmodifiableMap(filled);
    }

    public static Typed of(String field, String text) {
        return new Typed(Map.of(field, text));
    }

    /** Reads what {@link #json()} wrote. */
    public static Typed read(JsonNode json) {
        Map<String, String> fields = new HashMap<>();
        json.properties()
                .forEach(field -> fields.put(field.getKey(), field.getValue().asString()));
        return new Typed(fields);
    }

    public String get(String field) {
        return fields.getOrDefault(field, "");
    }

    public boolean isBlank() {
        return fields.isEmpty();
    }

    public Typed with(Typed more) {
        Map<String, String> both = new HashMap<>(fields);
        both.putAll(more.fields);
        return new Typed(both);
    }

    public ObjectNode json() {
        ObjectNode json = Json.NODES.objectNode();
        new TreeMap<>(fields).forEach(json::put);
        return json;
    }
}

package org.tracesheet.attempt;

import java.util.HashMap;
import java.util.Map;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Typed;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;

/**
 * An answer form as it arrives. The names of its own fields begin with an underscore; the rest is what was typed.
 *
 * @param page a random number that the page was given, which is the same when a request is sent twice
 * @param typedAt the {@link Draft#stamp() stamp} of an automatic save
 */
record Posted(long handoutId, long page, long typedAt, Typed typed) {

    /** Well above a full essay, or the largest matrix with its field names. */
    private static final int MOST_CHARACTERS = 3 * Typed.LONGEST_FIELD;

    static Posted read(Map<String, String> form) {
        Typed typed = typedIn(form);
        if (typed.fields().values().stream().anyMatch(text -> text.length() > Typed.LONGEST_FIELD)) {
            throw new BadInput("answer.too-long", Typed.LONGEST_FIELD);
        }
        int size = typed.fields().entrySet().stream()
                .mapToInt(field -> field.getKey().length() + field.getValue().length())
                .sum();
        if (size > MOST_CHARACTERS) {
            throw new BadInput("attempt.answer.too-long", MOST_CHARACTERS);
        }
        return new Posted(number(form, "_handout"), number(form, "_page"), number(form, "_stamp"), typed);
    }

    /** Reads what {@link #json()} wrote. */
    static Posted read(long handoutId, JsonNode json) {
        return new Posted(
                handoutId, json.path("page").asLong(), json.path("typedAt").asLong(), Typed.read(json.path("typed")));
    }

    JsonNode json() {
        return Json.NODES.objectNode().put("page", page).put("typedAt", typedAt).set("typed", typed.json());
    }

    /** A form and a script send the same line break in different ways. */
    static Typed typedIn(Map<String, String> form) {
        Map<String, String> fields = new HashMap<>(form);
        fields.keySet().removeIf(name -> name.startsWith("_"));
        fields.replaceAll((name, text) -> text.replace("\r\n", "\n"));
        return new Typed(fields);
    }

    private static long number(Map<String, String> form, String name) {
        String text = form.getOrDefault(name, "");
        if (!text.matches("[1-9]\\d{0,17}")) {
            throw new BadInput("attempt.answer.bad-form");
        }
        return Long.parseLong(text);
    }
}

package org.tracesheet.attempt.answering;

import java.util.HashMap;
import java.util.Map;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/**
 * An answer form as it arrives. The names of its own fields begin with an underscore; the rest is what was typed.
 *
 * @param page a random number that the page was given, which is the same when a request is sent twice
 * @param typedAt the {@code Draft#stamp() stamp} of an automatic save
 */
public record AnswerForm(long handoutId, long page, long typedAt, RawAnswer typed) {

    /** Well above a full essay, or the largest matrix with its field names. */
    private static final int MOST_CHARACTERS = 3 * RawAnswer.LONGEST_FIELD;

    public static AnswerForm read(Map<String, String> form) {
        RawAnswer typed = typedIn(form);
        if (typed.fields().values().stream().anyMatch(text -> text.length() > RawAnswer.LONGEST_FIELD)) {
            throw new BadInputException("answer.too-long", RawAnswer.LONGEST_FIELD);
        }
        int size = typed.fields().entrySet().stream()
                .mapToInt(field -> field.getKey().length() + field.getValue().length())
                .sum();
        if (size > MOST_CHARACTERS) {
            throw new BadInputException("attempt.answer.too-long", MOST_CHARACTERS);
        }
        return new AnswerForm(number(form, "_handout"), number(form, "_page"), number(form, "_stamp"), typed);
    }

    /** Reads what {@link #json()} wrote. */
    static AnswerForm read(long handoutId, JsonNode json) {
        return new AnswerForm(
                handoutId,
                json.path("page").asLong(),
                json.path("typedAt").asLong(),
                RawAnswer.read(json.path("typed")));
    }

    JsonNode json() {
        return Json.NODES.objectNode().put("page", page).put("typedAt", typedAt).set("typed", typed.json());
    }

    /** A form and a script send the same line break in different ways. */
    static RawAnswer typedIn(Map<String, String> form) {
        Map<String, String> fields = new HashMap<>(form);
        fields.keySet().removeIf(name -> name.startsWith("_"));
        fields.replaceAll((name, text) -> text.replace("\r\n", "\n"));
        return new RawAnswer(fields);
    }

    private static long number(Map<String, String> form, String name) {
        String text = form.getOrDefault(name, "");
        if (!text.matches("[1-9]\\d{0,17}")) {
            throw new BadInputException("attempt.answer.bad-form");
        }
        return Long.parseLong(text);
    }
}

package org.tracesheet.attempt.answering;

import java.util.HashMap;
import java.util.Map;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.language.BadInputException;

/**
 * A question's form as it is posted. Fields whose names begin with an underscore are its own; the rest are the answer.
 *
 * @param pageId a random number that the page was given, by which a request that is sent twice is recognised
 * @param typedAt becomes the draft's stamp, in an autosave
 */
public record AnswerForm(long handoutId, long pageId, long typedAt, RawAnswer typed) {

    /** Well above a full essay, or the largest matrix with its field names. */
    private static final int MAX_CHARACTERS = 3 * RawAnswer.MAX_FIELD_LENGTH;

    public static AnswerForm read(Map<String, String> form) {
        RawAnswer typed = answerIn(form);
        if (typed.fields().values().stream().anyMatch(text -> text.length() > RawAnswer.MAX_FIELD_LENGTH)) {
            throw new BadInputException("answer.too-long", RawAnswer.MAX_FIELD_LENGTH);
        }
        int size = typed.fields().entrySet().stream()
                .mapToInt(field -> field.getKey().length() + field.getValue().length())
                .sum();
        if (size > MAX_CHARACTERS) {
            throw new BadInputException("attempt.answer.too-long", MAX_CHARACTERS);
        }
        return new AnswerForm(number(form, "_handout"), number(form, "_page"), number(form, "_stamp"), typed);
    }

    /** Line breaks are made alike, since a form and a script send them differently. */
    static RawAnswer answerIn(Map<String, String> form) {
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

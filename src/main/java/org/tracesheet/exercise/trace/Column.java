package org.tracesheet.exercise.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.shape.Spelling;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;

/** The two things written in a row. Each is a part of its own in JSON, and a field for each row on the page. */
public enum Column {
    SHIFTS,
    COMPARED;

    /** Twice as many as a search of the longest text can have. */
    static final int MOST_ROWS = 2 * Params.LONGEST_TEXT;

    /** What stands in the first row to say that there are no rows, as when the pattern is longer than the text. */
    private static final String NONE = "none";

    public String field(int row) {
        return this + "." + row;
    }

    /** The row of one of this column's fields, or −1 for any other field. */
    public int rowOf(String field) {
        String prefix = this + ".";
        return field.startsWith(prefix)
                ? Numerals.read(field.substring(prefix.length())).orElse(-1)
                : -1;
    }

    /** How far down this column is filled in. */
    public int rows(Typed typed) {
        int last = typed.fields().keySet().stream().mapToInt(this::rowOf).max().orElse(-1);
        return Math.min(MOST_ROWS, last + 1);
    }

    boolean saysNone(Typed typed) {
        return rows(typed) == 1 && new Spelling().split(typed.get(field(0))).isEmpty();
    }

    /** A JSON list, or a list typed as one text, spread over the rows. */
    Typed type(JsonNode answer) {
        List<String> cells = answer.isArray()
                ? answer.valueStream().map(Json::scalar).toList()
                : new Spelling().split(Json.scalar(answer));
        if (cells.size() > MOST_ROWS) {
            throw new BadInput("run.too-many-rows", MOST_ROWS);
        }
        if (cells.isEmpty()) {
            return answer.isArray() || !Json.scalar(answer).isBlank() ? Typed.of(field(0), NONE) : Typed.NOTHING;
        }
        Map<String, String> fields = new HashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            fields.put(field(row), this == SHIFTS || cell.isBlank() ? cell : cell + Circles.TIMES);
        }
        return new Typed(fields);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

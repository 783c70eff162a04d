package org.tracesheet.exercise.shape.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.notation.WordSyntax;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/** The two things written in a row. Each is a part of its own in JSON, and a field for each row on the page. */
public enum ShiftColumn {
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
    public int rows(RawAnswer typed) {
        int last = typed.fields().keySet().stream().mapToInt(this::rowOf).max().orElse(-1);
        return Math.min(MOST_ROWS, last + 1);
    }

    boolean saysNone(RawAnswer typed) {
        return rows(typed) == 1 && new WordSyntax().split(typed.get(field(0))).isEmpty();
    }

    /** A JSON list, or a list typed as one text, spread over the rows. */
    RawAnswer type(JsonNode answer) {
        List<String> cells = answer.isArray()
                ? answer.valueStream().map(Json::scalar).toList()
                : new WordSyntax().split(Json.scalar(answer));
        if (cells.size() > MOST_ROWS) {
            throw new BadInputException("run.too-many-rows", MOST_ROWS);
        }
        if (cells.isEmpty()) {
            return answer.isArray() || !Json.scalar(answer).isBlank()
                    ? RawAnswer.of(field(0), NONE)
                    : RawAnswer.NOTHING;
        }
        Map<String, String> fields = new HashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            fields.put(field(row), this == SHIFTS || cell.isBlank() ? cell : cell + Circles.TIMES);
        }
        return new RawAnswer(fields);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

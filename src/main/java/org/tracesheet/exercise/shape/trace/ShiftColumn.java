package org.tracesheet.exercise.shape.trace;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.notation.WordSyntax;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/** A column of a shift table. Each is a part of its own in JSON, and a field for each row on the page. */
public enum ShiftColumn {
    SHIFTS,
    COMPARED;

    /** Twice as many as a search of the longest text can have. */
    static final int MAX_ROWS = 2 * Params.MAX_TEXT_LENGTH;

    /** What stands in the first row to say that there are no rows, as when the pattern is longer than the text. */
    private static final String NONE = "none";

    private final String partName = name().toLowerCase(Locale.ROOT);
    private final String prefix = partName + ".";

    public String field(int row) {
        return prefix + row;
    }

    /** The row of one of this column's fields, or −1 for any other field. */
    public int rowOf(String field) {
        return field.startsWith(prefix)
                ? Numerals.read(field.substring(prefix.length())).orElse(-1)
                : -1;
    }

    /** How far down the table is filled in, in either column. */
    public static int rowsWritten(RawAnswer typed) {
        return Math.max(SHIFTS.rows(typed), COMPARED.rows(typed));
    }

    /** How far down this column is filled in. */
    int rows(RawAnswer typed) {
        int last = typed.fields().keySet().stream().mapToInt(this::rowOf).max().orElse(-1);
        return Math.min(MAX_ROWS, last + 1);
    }

    /** Whether the column says that the search has no rows. */
    boolean saysNone(RawAnswer typed) {
        return rows(typed) == 1 && WordSyntax.NUMBERS.split(typed.get(field(0))).isEmpty();
    }

    /** A JSON list, or a list typed as one text, spread over the rows. */
    RawAnswer readJson(JsonNode answer) {
        List<String> cells = answer.isArray()
                ? answer.valueStream().map(Json::scalar).toList()
                : WordSyntax.NUMBERS.split(Json.scalar(answer));
        if (cells.size() > MAX_ROWS) {
            throw new BadInputException("run.too-many-rows", MAX_ROWS);
        }
        if (cells.isEmpty()) {
            return answer.isArray() || !Json.scalar(answer).isBlank()
                    ? RawAnswer.of(field(0), NONE)
                    : RawAnswer.NOTHING;
        }
        return RawAnswer.of(
                IntStream.range(0, cells.size()),
                this::field,
                row -> cells.get(row) + (this == SHIFTS || cells.get(row).isBlank() ? "" : Circles.TIMES));
    }

    @Override
    public String toString() {
        return partName;
    }
}

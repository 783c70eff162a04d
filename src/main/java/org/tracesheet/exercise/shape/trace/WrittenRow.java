package org.tracesheet.exercise.shape.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.BadInputException;

/** One row as the student wrote it. What is blank or cannot be read is absent. */
record WrittenRow(OptionalInt shift, Optional<Circles> circles) {

    static List<WrittenRow> read(RawAnswer typed, SlidingPattern sliding) {
        return IntStream.range(0, Math.max(ShiftColumn.SHIFTS.rows(typed), ShiftColumn.COMPARED.rows(typed)))
                .mapToObj(row -> new WrittenRow(
                        Numerals.read(typed.get(ShiftColumn.SHIFTS.field(row))).stream()
                                .map(shift -> shift - sliding.base())
                                .findFirst(),
                        circles(typed.get(ShiftColumn.COMPARED.field(row)), sliding)))
                .toList();
    }

    static List<WrittenRow> of(Trace trace) {
        return trace.rows().stream()
                .map(row -> new WrittenRow(
                        OptionalInt.of(row.shift()),
                        Optional.of(new Circles(row.positions().size(), row.positions()))
                                .filter(circles -> circles.count() > 0)))
                .toList();
    }

    /** A run as it is entered on the page. */
    static RawAnswer typed(Trace trace, int base) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < trace.rows().size(); i++) {
            Trace.Row row = trace.rows().get(i);
            fields.put(ShiftColumn.SHIFTS.field(i), Numerals.show(row.shift() + base));
            fields.put(ShiftColumn.COMPARED.field(i), Circles.write(row.positions(), base));
        }
        return new RawAnswer(fields);
    }

    private static Optional<Circles> circles(String text, SlidingPattern sliding) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Circles.read(text, sliding));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }
}

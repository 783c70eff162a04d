package org.tracesheet.exercise.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Typed;
import org.tracesheet.language.BadInput;

/** One row as the student wrote it. What is blank or cannot be read is absent. */
record Written(OptionalInt shift, Optional<Circles> circles) {

    static List<Written> read(Typed typed, Sliding sliding) {
        return IntStream.range(0, Math.max(Column.SHIFTS.rows(typed), Column.COMPARED.rows(typed)))
                .mapToObj(row -> new Written(
                        Numerals.read(typed.get(Column.SHIFTS.field(row))).stream()
                                .map(shift -> shift - sliding.base())
                                .findFirst(),
                        circles(typed.get(Column.COMPARED.field(row)), sliding)))
                .toList();
    }

    static List<Written> of(Trace trace) {
        return trace.rows().stream()
                .map(row -> new Written(
                        OptionalInt.of(row.shift()),
                        Optional.of(new Circles(row.positions().size(), row.positions()))
                                .filter(circles -> circles.count() > 0)))
                .toList();
    }

    /** A run as it is entered on the page. */
    static Typed typed(Trace trace, int base) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < trace.rows().size(); i++) {
            Trace.Row row = trace.rows().get(i);
            fields.put(Column.SHIFTS.field(i), Numerals.show(row.shift() + base));
            fields.put(Column.COMPARED.field(i), Circles.write(row.positions(), base));
        }
        return new Typed(fields);
    }

    private static Optional<Circles> circles(String text, Sliding sliding) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Circles.read(text, sliding));
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }
}

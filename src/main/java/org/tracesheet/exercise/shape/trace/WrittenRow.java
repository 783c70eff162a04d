package org.tracesheet.exercise.shape.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;

/** One row as the student wrote it. What is blank or cannot be read is absent. */
record WrittenRow(Optional<Integer> shift, Optional<Circles> circles) {

    static List<WrittenRow> read(RawAnswer typed, SlidingPattern sliding) {
        Notation<Circles> circles = Circles.notation(sliding);
        return IntStream.range(0, ShiftColumn.rowsWritten(typed))
                .mapToObj(row -> new WrittenRow(
                        Notations.NUMBER
                                .tryRead(typed.get(ShiftColumn.SHIFTS.field(row)))
                                .map(shift -> shift - sliding.base()),
                        circles.tryRead(typed.get(ShiftColumn.COMPARED.field(row)))))
                .toList();
    }

    static List<WrittenRow> of(Trace trace) {
        return trace.rows().stream()
                .map(row -> new WrittenRow(
                        Optional.of(row.shift()),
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
}

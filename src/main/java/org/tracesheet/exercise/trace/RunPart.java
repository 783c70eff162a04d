package org.tracesheet.exercise.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Part;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.Trap;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.Verdict;
import org.tracesheet.exercise.Work;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** One column of a {@link ShiftTable} as a part. Circles need a row to stand in, so they come with its shift. */
public record RunPart(ShiftTable table, Column column) implements Part {

    @Override
    public String name() {
        return column.toString();
    }

    @Override
    public int weight() {
        return 5;
    }

    @Override
    public List<String> fields() {
        return IntStream.range(0, table.capacity())
                .boxed()
                .flatMap(row -> columns().stream().map(own -> own.field(row)))
                .toList();
    }

    @Override
    public JsonNode key() {
        return column == Column.SHIFTS
                ? Json.array(
                        table.key().shifts(),
                        shift -> Numerals.json(shift + table.sliding().base()))
                : Json.array(table.key().compared(), Numerals::json);
    }

    @Override
    public Typed type(JsonNode answer) {
        return column.type(answer);
    }

    @Override
    public Map<String, Text> unreadable(Typed typed) {
        Map<String, Text> reasons = new LinkedHashMap<>();
        for (Column own : columns()) {
            for (int row = own.saysNone(typed) ? 1 : 0, rows = own.rows(typed); row < rows; row++) {
                String field = own.field(row);
                objection(own, typed.get(field)).ifPresent(reason -> reasons.put(field, reason));
            }
        }
        return reasons;
    }

    @Override
    public Verdict mark(Typed typed, Work work) {
        return new RunMarker(table, typed, column, column == Column.SHIFTS || !work.isMarked(table.shifts())).verdict();
    }

    /** A verdict has two marks for each row: for its shift, and for this column. */
    @Override
    public Mark markOf(String field, Verdict verdict) {
        int shift = Column.SHIFTS.rowOf(field);
        int index = shift < 0 ? 2 * Column.COMPARED.rowOf(field) + 1 : 2 * shift;
        return index < verdict.marks().size() ? verdict.marks().get(index) : Mark.BLANK;
    }

    @Override
    public JsonNode json(List<Mark> marks) {
        return Json.array(
                IntStream.range(0, marks.size() / 2).boxed().toList(), row -> Json.of(marks.get(2 * row + 1)));
    }

    @Override
    public boolean contains(Part other) {
        return column == Column.COMPARED && other.equals(table.shifts());
    }

    @Override
    public List<Step> steps() {
        return table.steps(column);
    }

    @Override
    public List<String> recognised() {
        return List.copyOf(table.twins().keySet());
    }

    @Override
    public List<Trap> traps() {
        return table.traps(column);
    }

    @Override
    public boolean isBlindFill(Typed typed) {
        return new RunMarker(table, typed, column, true).isBlind();
    }

    private List<Column> columns() {
        return column == Column.SHIFTS ? List.of(Column.SHIFTS) : List.of(Column.values());
    }

    private Optional<Text> objection(Column own, String text) {
        if (own == Column.SHIFTS || text.isEmpty()) {
            return Notations.NUMBER.objection(text);
        }
        try {
            Circles.read(text, table.sliding());
            return Optional.empty();
        } catch (BadInput unreadable) {
            return Optional.of(unreadable.text());
        }
    }
}

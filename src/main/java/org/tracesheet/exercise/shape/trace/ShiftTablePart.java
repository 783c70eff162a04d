package org.tracesheet.exercise.shape.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** One column of a {@link ShiftTable} as a part. Circles need a row to stand in, so they come with its shift. */
public record ShiftTablePart(ShiftTable table, ShiftColumn column) implements Part {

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
        return column == ShiftColumn.SHIFTS
                ? Json.array(
                        table.key().shifts(),
                        shift -> Numerals.json(shift + table.sliding().base()))
                : Json.array(table.key().compared(), Numerals::json);
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return column.type(answer);
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        Map<String, Text> reasons = new LinkedHashMap<>();
        for (ShiftColumn own : columns()) {
            for (int row = own.saysNone(typed) ? 1 : 0, rows = own.rows(typed); row < rows; row++) {
                String field = own.field(row);
                objection(own, typed.get(field)).ifPresent(reason -> reasons.put(field, reason));
            }
        }
        return reasons;
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return new ShiftTableMarker(
                        table, typed, column, column == ShiftColumn.SHIFTS || !work.isMarked(table.shifts()))
                .verdict();
    }

    /** A verdict has two marks for each row: for its shift, and for this column. */
    @Override
    public Mark markOf(String field, Verdict verdict) {
        int shift = ShiftColumn.SHIFTS.rowOf(field);
        int index = shift < 0 ? 2 * ShiftColumn.COMPARED.rowOf(field) + 1 : 2 * shift;
        return index < verdict.marks().size() ? verdict.marks().get(index) : Mark.BLANK;
    }

    @Override
    public JsonNode marksJson(List<Mark> marks) {
        return Json.array(
                IntStream.range(0, marks.size() / 2).boxed().toList(), row -> Json.of(marks.get(2 * row + 1)));
    }

    @Override
    public boolean contains(Part other) {
        return column == ShiftColumn.COMPARED && other.equals(table.shifts());
    }

    @Override
    public List<Step> steps() {
        return table.steps(column);
    }

    @Override
    public List<String> knownMistakes() {
        return List.copyOf(table.twins().keySet());
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return table.traps(column);
    }

    @Override
    public boolean isBlindFill(RawAnswer typed) {
        return new ShiftTableMarker(table, typed, column, true).isBlind();
    }

    private List<ShiftColumn> columns() {
        return column == ShiftColumn.SHIFTS ? List.of(ShiftColumn.SHIFTS) : List.of(ShiftColumn.values());
    }

    private Optional<Text> objection(ShiftColumn own, String text) {
        if (own == ShiftColumn.SHIFTS || text.isEmpty()) {
            return Notations.NUMBER.whyUnreadable(text);
        }
        try {
            Circles.read(text, table.sliding());
            return Optional.empty();
        } catch (BadInputException unreadable) {
            return Optional.of(unreadable.text());
        }
    }
}

package org.tracesheet.exercise.shape.trace;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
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
                .flatMap(row -> columns().map(own -> own.field(row)))
                .toList();
    }

    @Override
    public JsonNode key() {
        int base = table.sliding().base();
        return column == ShiftColumn.SHIFTS
                ? Json.array(table.key().shifts(), shift -> Numerals.json(shift + base))
                : Json.array(table.key().compared(), Numerals::json);
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return column.readJson(answer);
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        List<String> written = columns()
                .flatMap(own -> IntStream.range(own.saysNone(typed) ? 1 : 0, own.rows(typed))
                        .mapToObj(own::field))
                .toList();
        Notation<Circles> circles = Circles.notation(table.sliding());
        return typed.unreadable(
                written,
                (field, text) ->
                        (ShiftColumn.SHIFTS.rowOf(field) < 0 ? circles : Notations.NUMBER).whyUnreadable(text));
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        boolean marksShifts = column == ShiftColumn.SHIFTS || !work.isMarked(table.shifts());
        return new ShiftTableMarker(table, typed, column, marksShifts).verdict();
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
        return Json.array(marks.size() / 2, row -> Json.of(marks.get(2 * row + 1)));
    }

    @Override
    public boolean contains(Part other) {
        return column == ShiftColumn.COMPARED && other.equals(table.shifts());
    }

    @Override
    public List<Step> steps() {
        return new SearchSteps(table.keyRule).all(table.key(), column == ShiftColumn.COMPARED);
    }

    @Override
    public List<String> knownMistakes() {
        return table.mistakes.names();
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return table.mistakes.exposed(
                faulty -> countWrong(faulty.apply(RawAnswer.NOTHING).run()),
                faulty -> WrittenRow.typed(
                        faulty.apply(RawAnswer.NOTHING).run(), table.sliding().base()));
    }

    @Override
    public boolean isBlindFill(RawAnswer typed) {
        return new ShiftTableMarker(table, typed, column, true).isBlindFill();
    }

    /** The wrong rows of a run that spoils this column. A mistake about where the pattern goes spoils both. */
    private int countWrong(Trace run) {
        Trace key = table.key();
        boolean unspoilt = column == ShiftColumn.SHIFTS ? run.shifts().equals(key.shifts()) : run.equals(key);
        return unspoilt ? 0 : new MarkedTrace(table.keyRule, key, WrittenRow.of(run)).countWrong();
    }

    private Stream<ShiftColumn> columns() {
        return column == ShiftColumn.SHIFTS ? Stream.of(column) : Stream.of(ShiftColumn.values());
    }
}

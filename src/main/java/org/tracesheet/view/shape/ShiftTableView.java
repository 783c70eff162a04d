package org.tracesheet.view.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.trace.Circles;
import org.tracesheet.exercise.shape.trace.ShiftColumn;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.ViewContext;

/** A search as a table: the text along the top, and a row for each shift. */
public record ShiftTableView(ShiftTablePart part, ViewContext context) implements FieldLocator {

    /** What stands under one position of the text in one row. */
    public record PatternSlot(String symbol, String css, boolean circled) {}

    /** A row has no slots until the pattern is placed in it, and overhangs if the pattern runs past the text. */
    public record ShiftRow(List<FieldView> fields, List<PatternSlot> slots, boolean overhangs) {}

    private static final int MAX_ROWS_ON_PAPER = 30;

    @Override
    public Optional<String> place(String field) {
        int row = Math.max(ShiftColumn.SHIFTS.rowOf(field), ShiftColumn.COMPARED.rowOf(field));
        return Optional.of(context.plain(Text.of("grid.row", row + 1)));
    }

    /** Where both parts are asked, the one for the shifts draws the table for both. */
    public boolean isDrawnAbove() {
        return context.problem().parts().stream().anyMatch(part::contains);
    }

    /** Whether the student circles the symbols compared, as well as placing the pattern. */
    public boolean isCircled() {
        return context.problem().parts().contains(part.table().compared());
    }

    public SlidingPattern sliding() {
        return part.table().sliding();
    }

    public List<String> textSymbols() {
        Word text = sliding().text();
        return IntStream.range(0, text.length())
                .mapToObj(text::symbol)
                .map(context::plain)
                .toList();
    }

    public List<ShiftRow> rows() {
        ShiftTable table = part.table();
        Map<Integer, Trace.Row> drawn = table.drawn(context.typed());
        int written = ShiftColumn.rowsWritten(context.typed());
        int onPaper = written > 0 ? written : Math.min(MAX_ROWS_ON_PAPER, table.capacity());
        return IntStream.range(0, context.readOnly() ? onPaper : table.capacity())
                .mapToObj(index -> row(index, drawn.get(index)))
                .toList();
    }

    private ShiftRow row(int index, Trace.@Nullable Row drawn) {
        SlidingPattern sliding = sliding();
        FieldView shift = field(ShiftColumn.SHIFTS, index);
        FieldView circles = field(ShiftColumn.COMPARED, index);
        boolean placed =
                drawn != null && !(shift.text().isEmpty() && circles.text().isEmpty());
        Trace.Row row = drawn != null && placed ? drawn : new Trace.Row(-1, List.of(), false);
        // An answer from JSON has counts, and perhaps no shifts; the page shows what they stand for.
        if (circles.text().endsWith(Circles.TIMES) && !row.positions().isEmpty()) {
            circles = circles.withText(Circles.write(row.positions(), sliding.base()));
            shift = shift.text().isEmpty() ? shift.withText(Numerals.show(row.shift() + sliding.base())) : shift;
        }
        int length = sliding.text().length();
        return new ShiftRow(
                isCircled() ? List.of(shift, circles) : List.of(shift),
                IntStream.range(0, placed || context.readOnly() ? length : 0)
                        .mapToObj(position -> slot(row, position))
                        .toList(),
                sliding.covers(row.shift(), length - 1)
                        && row.shift() + sliding.pattern().length() > length);
    }

    /** The verdict on the circles, if they are asked, has the marks of the shifts too. */
    private FieldView field(ShiftColumn column, int index) {
        String name = column.field(index);
        Optional<Mark> mark = context.markOf(isCircled() ? part.table().compared() : part, name);
        String label = context.plain(Text.of("run.field." + column, index + 1));
        return FieldView.typed(name, label, column.toString(), mark.filter(found -> found != Mark.BLANK), context);
    }

    private PatternSlot slot(Trace.Row row, int position) {
        if (!sliding().covers(row.shift(), position)) {
            return new PatternSlot("", "slot", false);
        }
        String symbol = context.plain(sliding().pattern().symbol(position - row.shift()));
        if (!row.positions().contains(position)) {
            return new PatternSlot(symbol, "slot covered", false);
        }
        boolean differs = context.readOnly() && !sliding().agrees(row.shift(), position);
        return new PatternSlot(symbol, differs ? "slot covered circled differs" : "slot covered circled", true);
    }
}

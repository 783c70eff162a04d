package org.tracesheet.view.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.trace.Circles;
import org.tracesheet.exercise.shape.trace.ShiftColumn;
import org.tracesheet.exercise.shape.trace.ShiftTable;
import org.tracesheet.exercise.shape.trace.ShiftTablePart;
import org.tracesheet.exercise.shape.trace.SlidingPattern;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;

/** A search as a table: the text along the top, and a row for each shift. Where both its parts are asked, the first draws it. */
public final class ShiftTableView implements Fragment {

    /** A position of the text. */
    public record TextPosition(int number, String symbol) {}

    /** What stands under one position in one row; {@code said} tells a screen reader what the drawing shows. */
    public record PatternSlot(
            String symbol, String css, @Nullable String said) {}

    /** A row; it has no slots until the pattern is placed in it. */
    public record ShiftRow(List<ShiftField> boxes, List<PatternSlot> slots, boolean overhangs) {}

    /** A field of a row. */
    public record ShiftField(
            String field,
            String text,
            String css,
            String label,
            @Nullable String mark,
            boolean invalid) {}

    private static final int MOST_ROWS_ON_PAPER = 30;
    private static final PatternSlot NOTHING = new PatternSlot("", "slot", null);

    private final ShiftTable table;
    private final SlidingPattern sliding;
    private final ProblemView sheet;
    private final ShiftTablePart part;
    private final ShiftTablePart widest;

    public ShiftTableView(ShiftTablePart part, ProblemView sheet) {
        this.part = part;
        this.table = part.table();
        this.sliding = table.sliding();
        this.sheet = sheet;
        this.widest = sheet.problem().parts().contains(table.compared()) ? table.compared() : part;
    }

    @Override
    public String template() {
        return "view/shift-table";
    }

    @Override
    public Optional<String> place(String field) {
        int row = Math.max(ShiftColumn.SHIFTS.rowOf(field), ShiftColumn.COMPARED.rowOf(field));
        return Optional.of(sheet.plain(Text.of("grid.row", row + 1)));
    }

    public boolean isDrawnAbove() {
        return sheet.problem().parts().stream().anyMatch(part::contains);
    }

    public boolean isCircled() {
        return widest.column() == ShiftColumn.COMPARED;
    }

    public boolean isReadOnly() {
        return sheet.isReadOnly();
    }

    public String pattern() {
        return sheet.plain(sliding.pattern());
    }

    public int base() {
        return sliding.base();
    }

    public List<TextPosition> positions() {
        return IntStream.range(0, sliding.text().length())
                .mapToObj(i ->
                        new TextPosition(i + base(), sheet.plain(sliding.text().symbol(i))))
                .toList();
    }

    public List<ShiftRow> rows() {
        Map<Integer, Trace.Row> drawn = table.drawn(sheet.typed());
        int written = Math.max(ShiftColumn.SHIFTS.rows(sheet.typed()), ShiftColumn.COMPARED.rows(sheet.typed()));
        int onPaper = written > 0 ? written : Math.min(MOST_ROWS_ON_PAPER, table.capacity());
        return IntStream.range(0, isReadOnly() ? onPaper : table.capacity())
                .mapToObj(index -> row(index, drawn.get(index)))
                .toList();
    }

    private ShiftRow row(int index, Trace.@Nullable Row drawn) {
        String shift = sheet.typed().get(ShiftColumn.SHIFTS.field(index));
        String circles = sheet.typed().get(ShiftColumn.COMPARED.field(index));
        boolean placed = drawn != null && !(shift.isEmpty() && circles.isEmpty());
        Trace.Row row = drawn != null && placed ? drawn : new Trace.Row(-1, List.of(), false);
        // An answer from JSON has counts, and perhaps no shifts; the page shows what they stand for.
        if (circles.endsWith(Circles.TIMES) && !row.positions().isEmpty()) {
            circles = Circles.write(row.positions(), base());
            shift = shift.isEmpty() ? Numerals.show(row.shift() + base()) : shift;
        }
        List<ShiftField> boxes = new ArrayList<>(List.of(box(ShiftColumn.SHIFTS, index, shift)));
        if (isCircled()) {
            boxes.add(box(ShiftColumn.COMPARED, index, circles));
        }
        int length = sliding.text().length();
        return new ShiftRow(
                boxes,
                IntStream.range(0, placed || isReadOnly() ? length : 0)
                        .mapToObj(position -> slot(row, position))
                        .toList(),
                sliding.covers(row.shift(), length - 1)
                        && row.shift() + sliding.pattern().length() > length);
    }

    private ShiftField box(ShiftColumn column, int index, String text) {
        String field = column.field(index);
        Optional<Mark> mark = sheet.verdict(widest)
                .map(verdict -> widest.markOf(field, verdict))
                .filter(found -> found != Mark.BLANK);
        String said = mark.map(sheet::nameOf).orElse(null);
        String label = sheet.plain(Text.of("run.field." + column, index + 1));
        return new ShiftField(
                field,
                text,
                column + " " + mark.map(Mark::toString).orElse("") + " " + sheet.glow(field),
                said == null ? label : label + ", " + said,
                said,
                sheet.unreadable().containsKey(field));
    }

    private PatternSlot slot(Trace.Row row, int position) {
        if (!sliding.covers(row.shift(), position)) {
            return NOTHING;
        }
        String symbol = sheet.plain(sliding.pattern().symbol(position - row.shift()));
        if (!row.positions().contains(position)) {
            return new PatternSlot(symbol, "slot covered", null);
        }
        boolean differs = isReadOnly() && !sliding.agrees(row.shift(), position);
        return new PatternSlot(
                symbol,
                differs ? "slot covered circled differs" : "slot covered circled",
                sheet.plain(Text.of("run.circled")));
    }
}

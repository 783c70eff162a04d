package org.tracesheet.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.trace.Circles;
import org.tracesheet.exercise.trace.Column;
import org.tracesheet.exercise.trace.RunPart;
import org.tracesheet.exercise.trace.ShiftTable;
import org.tracesheet.exercise.trace.Sliding;
import org.tracesheet.language.Text;

/** A search as a table: the text along the top, and a row for each shift. Where both its parts are asked, the first draws it. */
public final class ShiftTableView implements Fragment {

    /** A position of the text. */
    public record Position(int number, String symbol) {}

    /** What stands under one position in one row; {@code said} tells a screen reader what the drawing shows. */
    public record Slot(String symbol, String css, @Nullable String said) {}

    /** A row; it has no slots until the pattern is placed in it. */
    public record Row(List<Box> boxes, List<Slot> slots, boolean overhangs) {}

    /** A field of a row. */
    public record Box(
            String field,
            String text,
            String css,
            String label,
            @Nullable String mark,
            boolean invalid) {}

    private static final int MOST_ROWS_ON_PAPER = 30;
    private static final Slot NOTHING = new Slot("", "slot", null);

    private final ShiftTable table;
    private final Sliding sliding;
    private final Sheet sheet;
    private final RunPart part;
    private final RunPart widest;

    ShiftTableView(RunPart part, Sheet sheet) {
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
        int row = Math.max(Column.SHIFTS.rowOf(field), Column.COMPARED.rowOf(field));
        return Optional.of(sheet.plain(Text.of("grid.row", row + 1)));
    }

    public boolean isDrawnAbove() {
        return sheet.problem().parts().stream().anyMatch(part::contains);
    }

    public boolean isCircled() {
        return widest.column() == Column.COMPARED;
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

    public List<Position> positions() {
        return IntStream.range(0, sliding.text().length())
                .mapToObj(
                        i -> new Position(i + base(), sheet.plain(sliding.text().symbol(i))))
                .toList();
    }

    public List<Row> rows() {
        Map<Integer, Trace.Row> drawn = table.drawn(sheet.typed());
        int written = Math.max(Column.SHIFTS.rows(sheet.typed()), Column.COMPARED.rows(sheet.typed()));
        int onPaper = written > 0 ? written : Math.min(MOST_ROWS_ON_PAPER, table.capacity());
        return IntStream.range(0, isReadOnly() ? onPaper : table.capacity())
                .mapToObj(index -> row(index, drawn.get(index)))
                .toList();
    }

    private Row row(int index, Trace.@Nullable Row drawn) {
        String shift = sheet.typed().get(Column.SHIFTS.field(index));
        String circles = sheet.typed().get(Column.COMPARED.field(index));
        boolean placed = drawn != null && !(shift.isEmpty() && circles.isEmpty());
        Trace.Row row = drawn != null && placed ? drawn : new Trace.Row(-1, List.of(), false);
        // An answer from JSON has counts, and perhaps no shifts; the page shows what they stand for.
        if (circles.endsWith(Circles.TIMES) && !row.positions().isEmpty()) {
            circles = Circles.write(row.positions(), base());
            shift = shift.isEmpty() ? Numerals.show(row.shift() + base()) : shift;
        }
        List<Box> boxes = new ArrayList<>(List.of(box(Column.SHIFTS, index, shift)));
        if (isCircled()) {
            boxes.add(box(Column.COMPARED, index, circles));
        }
        int length = sliding.text().length();
        return new Row(
                boxes,
                IntStream.range(0, placed || isReadOnly() ? length : 0)
                        .mapToObj(position -> slot(row, position))
                        .toList(),
                sliding.covers(row.shift(), length - 1)
                        && row.shift() + sliding.pattern().length() > length);
    }

    private Box box(Column column, int index, String text) {
        String field = column.field(index);
        Optional<Mark> mark = sheet.verdict(widest)
                .map(verdict -> widest.markOf(field, verdict))
                .filter(found -> found != Mark.BLANK);
        String said = mark.map(sheet::nameOf).orElse(null);
        String label = sheet.plain(Text.of("run.field." + column, index + 1));
        return new Box(
                field,
                text,
                column + " " + mark.map(Mark::toString).orElse("") + " " + sheet.glow(field),
                said == null ? label : label + ", " + said,
                said,
                sheet.unreadable().containsKey(field));
    }

    private Slot slot(Trace.Row row, int position) {
        if (!sliding.covers(row.shift(), position)) {
            return NOTHING;
        }
        String symbol = sheet.plain(sliding.pattern().symbol(position - row.shift()));
        if (!row.positions().contains(position)) {
            return new Slot(symbol, "slot covered", null);
        }
        boolean differs = isReadOnly() && !sliding.agrees(row.shift(), position);
        return new Slot(
                symbol,
                differs ? "slot covered circled differs" : "slot covered circled",
                sheet.plain(Text.of("run.circled")));
    }
}

package org.tracesheet.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Typed;
import org.tracesheet.exercise.Verdict;
import org.tracesheet.exercise.figure.ShownGrid;
import org.tracesheet.exercise.shape.Axis;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.Layout;
import org.tracesheet.exercise.shape.Table;
import org.tracesheet.language.Text;

/** A grid as a table with real headers: inputs to fill in, or values to read. */
public final class GridView implements Fragment {

    /** A header cell. */
    public record Header(String text, String spot, @Nullable String css) {}

    /** A line of headers along the top. */
    public record Top(String title, List<Header> headers) {}

    /** A cell; it is an input if it has a label, and else {@code mark} is said after its text. */
    public record Box(
            String field,
            String text,
            @Nullable String css,
            @Nullable String label,
            @Nullable String mark,
            boolean invalid) {}

    /** A row of cells under its header. */
    public record Row(Header header, List<Box> boxes) {}

    private final Layout layout;
    private final Table key;
    private final Sheet sheet;
    private final String caption;
    private final Typed typed;
    private final List<Mark> marks;
    private final boolean figure;
    private final List<String> rowNames;
    private final List<String> columnNames;

    GridView(Grid grid, Sheet sheet) {
        this(
                grid,
                sheet,
                sheet.label(grid),
                sheet.typed(),
                sheet.verdict(grid).map(Verdict::marks).orElse(List.of()),
                false);
    }

    GridView(ShownGrid shown, Sheet sheet) {
        this(shown.grid(), sheet, sheet.plain(shown.caption()), shown.values(), List.of(), true);
    }

    private GridView(Grid grid, Sheet sheet, String caption, Typed typed, List<Mark> marks, boolean figure) {
        this.layout = grid.layout();
        this.key = grid.solved();
        this.sheet = sheet;
        this.caption = caption;
        this.typed = typed;
        this.marks = marks;
        this.figure = figure;
        this.rowNames = names("grid.row", List.of(layout.side()), layout.rows(), sheet);
        this.columnNames =
                names(layout.flat() ? "grid.position" : "grid.column", layout.top(), layout.columns(), sheet);
    }

    @Override
    public String template() {
        return "view/grid";
    }

    @Override
    public Optional<String> place(String field) {
        int index = layout.indexOf(field);
        return Optional.of(place(index / layout.columns(), index % layout.columns()));
    }

    public String caption() {
        return caption;
    }

    public boolean isFigure() {
        return figure;
    }

    public String css() {
        return layout.flat() ? "grid flat" : "grid";
    }

    public String order() {
        return layout.byColumns() ? "columns" : "rows";
    }

    /** Phones have no minus sign on their number pads, so a table that needs one gets the full keyboard. */
    public String keyboard() {
        boolean digitsOnly = IntStream.range(0, layout.size())
                .filter(layout.given().negate())
                .map(index -> key.at(index / layout.columns(), index % layout.columns()))
                .allMatch(value -> value >= 0 && value < Numerals.INFINITY);
        return digitsOnly ? "numeric" : "text";
    }

    public List<Top> top() {
        return layout.top().stream()
                .map(axis -> new Top(
                        isPrefixes(axis) ? "" : sheet.plain(axis.title()),
                        IntStream.range(0, layout.columns())
                                .mapToObj(column -> header(axis.label(column), layout.columnSpot(column)))
                                .toList()))
                .toList();
    }

    public List<Row> rows() {
        return IntStream.range(0, layout.rows())
                .mapToObj(row -> new Row(
                        header(layout.side().label(row), layout.rowSpot(row)),
                        IntStream.range(0, layout.columns())
                                .mapToObj(column -> box(row, column))
                                .toList()))
                .toList();
    }

    private Header header(Object label, String spot) {
        return new Header(sheet.plain(label), spot, classes(label instanceof Word ? "symbol" : "", sheet.glow(spot)));
    }

    private Box box(int row, int column) {
        String field = layout.field(row, column);
        if (layout.isGiven(row, column)) {
            return new Box(
                    field, Numerals.show(key.at(row, column)), classes("given", sheet.glow(field)), null, null, false);
        }
        Mark mark = marks.isEmpty() ? null : marks.get(row * layout.columns() + column);
        String said = mark == null ? null : sheet.nameOf(mark);
        String css = classes(mark == null ? "" : mark.toString(), sheet.glow(field));
        if (figure || sheet.isReadOnly()) {
            return new Box(field, typed.get(field), css, null, said, false);
        }
        String label = said == null ? place(row, column) : place(row, column) + ", " + said;
        return new Box(
                field, typed.get(field), css, label, null, sheet.unreadable().containsKey(field));
    }

    private String place(int row, int column) {
        return layout.flat() ? columnNames.get(column) : rowNames.get(row) + ", " + columnNames.get(column);
    }

    /** Symbols repeat, so a header that is only a symbol of a word is named with its number too. */
    private static List<String> names(String key, List<Axis> axes, int count, Sheet sheet) {
        List<String> names = new ArrayList<>();
        Axis first = axes.isEmpty() ? Axis.numbers(Text.verbatim("i"), 0, count) : axes.get(0);
        boolean repeats = isPrefixes(first)
                || first.labels().stream().distinct().count() < first.labels().size();
        // The same few patterns would otherwise be parsed again for every row and column.
        String pattern = sheet.plain(Text.of(key, "\uE000", isPrefixes(first) ? "" : first.title()));
        for (int index = 0; index < count; index++) {
            String main = repeats ? Integer.toString(index) : sheet.plain(first.label(index));
            String detail = repeats
                    ? sheet.plain(first.label(index))
                    : axes.size() > 1 ? sheet.plain(axes.get(1).label(index)) : "";
            names.add(pattern.replace("\uE000", detail.isEmpty() ? main : main + " (" + detail + ")"));
        }
        return names;
    }

    private static boolean isPrefixes(Axis axis) {
        return Word.EMPTY.equals(axis.label(0));
    }

    private static @Nullable String classes(String first, String second) {
        return first.isEmpty() && second.isEmpty() ? null : (first + " " + second).strip();
    }
}

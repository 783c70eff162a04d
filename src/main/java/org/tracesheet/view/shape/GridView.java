package org.tracesheet.view.shape;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.grid.GridLayout;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.html.Fragment;
import org.tracesheet.view.html.HtmlBuilder;

/** A grid as a table with real headers: inputs to fill in, or values to read. */
public final class GridView implements Fragment {

    private final GridLayout layout;
    private final GridValues key;
    private final ProblemView sheet;
    private final String caption;
    private final RawAnswer typed;
    private final List<Mark> marks;
    private final boolean figure;
    private final CellNames names;

    public GridView(Grid grid, ProblemView sheet) {
        this(
                grid,
                sheet,
                sheet.label(grid),
                sheet.typed(),
                sheet.verdict(grid).map(Verdict::marks).orElse(List.of()),
                false);
    }

    public GridView(GridFigure shown, ProblemView sheet) {
        this(shown.grid(), sheet, sheet.plain(shown.caption()), shown.values(), List.of(), true);
    }

    private GridView(Grid grid, ProblemView sheet, String caption, RawAnswer typed, List<Mark> marks, boolean figure) {
        this.layout = grid.layout();
        this.key = grid.solved();
        this.sheet = sheet;
        this.caption = caption;
        this.typed = typed;
        this.marks = marks;
        this.figure = figure;
        this.names = new CellNames(layout, sheet);
    }

    @Override
    public String template() {
        return "view/grid";
    }

    @Override
    public Optional<String> place(String field) {
        int index = layout.indexOf(field);
        return Optional.of(names.of(index / layout.columns(), index % layout.columns()));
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

    public String headHtml() {
        HtmlBuilder html = new HtmlBuilder();
        for (Axis axis : layout.top()) {
            header(html.open("tr"), CellNames.isPrefixes(axis) ? "" : axis.title(), "row", "");
            for (int column = 0; column < layout.columns(); column++) {
                header(html, axis.label(column), "col", layout.columnSpot(column));
            }
            html.close("tr");
        }
        return html.toString();
    }

    public String bodyHtml() {
        HtmlBuilder html = new HtmlBuilder();
        String keyboard = keyboard();
        for (int row = 0; row < layout.rows(); row++) {
            header(html.open("tr"), layout.side().label(row), "row", layout.rowSpot(row));
            for (int column = 0; column < layout.columns(); column++) {
                cell(html, row, column, keyboard);
            }
            html.close("tr");
        }
        return html.toString();
    }

    private void header(HtmlBuilder html, Object label, String scope, String spot) {
        String text = sheet.plain(label);
        if (text.isEmpty()) {
            html.element("td", "");
        } else {
            html.element(
                    "th",
                    text,
                    "scope",
                    scope,
                    "class",
                    css(label instanceof Word ? "symbol" : "", spot),
                    "data-spot",
                    spot);
        }
    }

    private void cell(HtmlBuilder html, int row, int column, String keyboard) {
        String field = layout.field(row, column);
        boolean given = layout.isPrefilled(row, column);
        Mark mark = (given || marks.isEmpty()) ? null : marks.get(row * layout.columns() + column);
        html.open("td", "class", css(given ? "given" : Objects.toString(mark, ""), field), "data-spot", field);
        if (given || figure || sheet.isReadOnly()) {
            html.element("span", given ? Numerals.show(key.at(row, column)) : typed.get(field), "class", "value");
            if (mark != null) {
                html.element("span", sheet.nameOf(mark), "class", "unseen");
            }
        } else {
            input(html, field, names.of(row, column) + (mark == null ? "" : ", " + sheet.nameOf(mark)), keyboard);
        }
        html.close("td");
    }

    private void input(HtmlBuilder html, String field, String label, String keyboard) {
        String invalid = sheet.unreadable().containsKey(field) ? "true" : "";
        html.open(
                "input",
                "name",
                field,
                "value",
                typed.get(field),
                "aria-label",
                label,
                "aria-invalid",
                invalid,
                "inputmode",
                keyboard,
                "autocomplete",
                "off",
                "enterkeyhint",
                "next");
    }

    private String css(String own, String spot) {
        return (own + " " + sheet.glow(spot)).strip();
    }

    /** Phones have no minus sign on their number pads, so a table that needs one gets the full keyboard. */
    private String keyboard() {
        boolean digitsOnly = IntStream.range(0, layout.size())
                .filter(layout.prefilled().negate())
                .map(index -> key.at(index / layout.columns(), index % layout.columns()))
                .allMatch(value -> value >= 0 && value < Numerals.INFINITY);
        return digitsOnly ? "numeric" : "text";
    }
}

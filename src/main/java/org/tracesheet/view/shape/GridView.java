package org.tracesheet.view.shape;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridLayout;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.view.html.HtmlBuilder;
import org.tracesheet.view.html.ViewContext;

/** A grid as a table with real headers: inputs to fill in, or values to read. */
public record GridView(Grid grid, String caption, boolean isFigure, CellNames names, ViewContext context)
        implements FieldLocator {

    public GridView(Grid grid, String caption, boolean isFigure, ViewContext context) {
        this(grid, caption, isFigure, new CellNames(grid.layout(), context), context);
    }

    @Override
    public Optional<String> place(String field) {
        int index = grid.layout().indexOf(field);
        return Optional.of(
                names.of(index / grid.layout().columns(), index % grid.layout().columns()));
    }

    public String headHtml() {
        GridLayout layout = grid.layout();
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
        GridLayout layout = grid.layout();
        GridValues key = grid.solved();
        String keyboard = keyboard(layout, key);
        HtmlBuilder html = new HtmlBuilder();
        for (int row = 0; row < layout.rows(); row++) {
            header(html.open("tr"), layout.side().label(row), "row", layout.rowSpot(row));
            for (int column = 0; column < layout.columns(); column++) {
                String name = layout.field(row, column);
                FieldView field = layout.isPrefilled(row, column)
                        ? FieldView.prefilled(name, "", "", Numerals.show(key.at(row, column)), context)
                        : FieldView.typed(name, names.of(row, column), "", context.markOf(grid, name), context);
                cell(html, field, keyboard);
            }
            html.close("tr");
        }
        return html.toString();
    }

    private void header(HtmlBuilder html, Object label, String scope, String spot) {
        String text = context.plain(label);
        if (text.isEmpty()) {
            html.open("td").close("td");
        } else {
            String css = context.css(label instanceof Word ? "symbol" : "", spot);
            html.open("th").attribute("scope", scope).attribute("class", css).attribute("data-spot", spot);
            html.text(text).close("th");
        }
    }

    private static void cell(HtmlBuilder html, FieldView field, String keyboard) {
        html.open("td").attribute("class", field.css()).attribute("data-spot", field.name());
        if (field.printed()) {
            html.open("span").attribute("class", "value").text(field.text()).close("span");
            if (field.mark() != null) {
                html.open("span")
                        .attribute("class", "sr-only")
                        .text(field.mark())
                        .close("span");
            }
        } else {
            html.open("input")
                    .attribute("name", field.name())
                    .attribute("value", field.text())
                    .attribute("aria-label", field.labelWithMark())
                    .attribute("aria-invalid", field.invalid() ? "true" : "")
                    .attribute("inputmode", keyboard)
                    .attribute("autocomplete", "off")
                    .attribute("enterkeyhint", "next");
        }
        html.close("td");
    }

    /** Phones have no minus sign on their number pads, so a table that needs one gets the full keyboard. */
    private static String keyboard(GridLayout layout, GridValues key) {
        boolean digitsOnly = IntStream.range(0, layout.size())
                .filter(layout.prefilled().negate())
                .map(index -> key.at(index / layout.columns(), index % layout.columns()))
                .allMatch(value -> value >= 0 && value < Numerals.INFINITY);
        return digitsOnly ? "numeric" : "text";
    }
}

package org.tracesheet.view.shape;

import java.util.ArrayList;
import java.util.List;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.GridLayout;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.ViewContext;

/** What each cell of a grid is called, by a screen reader and in feedback: "row 3 (a), column 2 (c)". */
final class CellNames {

    private final boolean flat;
    private final List<String> rows;
    private final List<String> columns;

    CellNames(GridLayout layout, ViewContext context) {
        flat = layout.flat();
        rows = names("grid.row", List.of(layout.side()), layout.rows(), context);
        columns = names(flat ? "grid.position" : "grid.column", layout.top(), layout.columns(), context);
    }

    String of(int row, int column) {
        return flat ? columns.get(column) : rows.get(row) + ", " + columns.get(column);
    }

    /** Symbols repeat, so a header that is only a symbol of a word is named with its number too. */
    private static List<String> names(String key, List<Axis> axes, int count, ViewContext context) {
        List<String> names = new ArrayList<>();
        Axis first = axes.isEmpty() ? Axis.numbers(Text.verbatim("i"), 0, count) : axes.get(0);
        boolean repeats = isPrefixes(first)
                || first.labels().stream().distinct().count() < first.labels().size();
        // The same few patterns would otherwise be parsed again for every row and column.
        String pattern = context.plain(Text.of(key, "\uE000", isPrefixes(first) ? "" : first.title()));
        for (int index = 0; index < count; index++) {
            String main = repeats ? Integer.toString(index) : context.plain(first.label(index));
            String detail = repeats
                    ? context.plain(first.label(index))
                    : axes.size() > 1 ? context.plain(axes.get(1).label(index)) : "";
            names.add(pattern.replace("\uE000", detail.isEmpty() ? main : main + " (" + detail + ")"));
        }
        return names;
    }

    /** Whether an axis runs over the prefixes of a word, and so has that word for its title. */
    static boolean isPrefixes(Axis axis) {
        return Word.EMPTY.equals(axis.label(0));
    }
}

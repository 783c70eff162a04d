package org.tracesheet.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInput;

/**
 * Which part of the gradebook is asked for, as the query of its address gives it.
 *
 * @param worksheet one to show by question
 * @param sort {@code name}, {@code id}, {@code section}, {@code total} or {@code score:KEY}; a minus sign in front reverses it
 * @param dropped whether to show the dropped students in place of the class
 */
record Listing(
        @Nullable String find,
        @Nullable String section,
        @Nullable String worksheet,
        @Nullable String sort,
        @Nullable Boolean dropped,
        @Nullable Integer page) {

    private static final String SCORE = "score:";

    public boolean byQuestion() {
        return worksheet != null && !worksheet.isEmpty();
    }

    public boolean showsDropped() {
        return Boolean.TRUE.equals(dropped);
    }

    boolean admits(Student student) {
        return (find == null || find.isBlank() || student.matches(find))
                && (section == null || student.attends(section));
    }

    /** The table comes in the order of names, which settles ties. Those with no score come last either way. */
    Page<Table.Row> pageOf(Table table) {
        List<Table.Row> rows = new ArrayList<>(table.rows());
        String key = order().replaceFirst("^-", "");
        boolean reversed = !key.equals(order());
        switch (key) {
            case "name" -> {
                if (reversed) {
                    Collections.reverse(rows);
                }
            }
            case "id" -> rows.sort(Comparator.comparing(row -> row.student().id(), direction(reversed)));
            case "section" ->
                rows.sort(Comparator.comparing(
                        row -> String.join("\n", row.student().sections()), direction(reversed)));
            default -> {
                Function<Table.Row, Cell> cell = column(table, key);
                rows.sort(Comparator.comparing(
                        cell,
                        Comparator.comparing((Cell one) -> !one.scored())
                                .thenComparing(Cell::state)
                                .thenComparing(Cell::earned, direction(reversed))));
            }
        }
        return Page.of(rows, page == null ? 1 : page);
    }

    /** The query that sorts by a key, or turns the order round if it is sorted so already. */
    public String sortedBy(String key) {
        return query(key.equals(order()) ? "-" + key : key).toString();
    }

    /** The query that the number of a page completes. */
    public String paged() {
        return query(order()) + "&page=";
    }

    /** The value of a column’s {@code aria-sort}. */
    public @Nullable String directionOf(String key) {
        return order().equals(key) ? "ascending" : order().equals("-" + key) ? "descending" : null;
    }

    private String order() {
        return sort == null || sort.isEmpty() ? "name" : sort;
    }

    private Address query(String order) {
        return new Address("")
                .with("find", find)
                .with("section", section)
                .with("worksheet", worksheet)
                .with("dropped", dropped)
                .with("sort", order);
    }

    private static Function<Table.Row, Cell> column(Table table, String key) {
        if (key.equals("total")) {
            return Table.Row::total;
        }
        int column = key.startsWith(SCORE) ? table.keys().indexOf(key.substring(SCORE.length())) : -1;
        if (column < 0) {
            throw new BadInput("gradebook.sort.unknown", key);
        }
        return row -> row.scores().get(column);
    }

    private static <T extends Comparable<T>> Comparator<T> direction(boolean reversed) {
        return reversed ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }
}

package org.tracesheet.gradebook.overview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.Page;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.UrlBuilder;
import org.tracesheet.language.BadInputException;

/**
 * Which part of the gradebook is asked for, as the query of its address gives it.
 *
 * @param worksheet one to show by question
 * @param sort {@code name}, {@code id}, {@code section}, {@code total} or {@code score:KEY}; a minus sign in front reverses it
 * @param dropped whether to show the dropped students in place of the class
 */
record GradebookQuery(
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
    Page<GradeTable.GradeRow> pageOf(GradeTable gradeTable) {
        List<GradeTable.GradeRow> rows = new ArrayList<>(gradeTable.rows());
        String key = order().replaceFirst("^-", "");
        boolean reversed = !key.equals(order());
        switch (key) {
            case "name" -> {
                if (reversed) {
                    Collections.reverse(rows);
                }
            }
            case "id" ->
                rows.sort(Comparator.comparing(gradeRow -> gradeRow.student().id(), direction(reversed)));
            case "section" ->
                rows.sort(Comparator.comparing(
                        gradeRow -> String.join("\n", gradeRow.student().sections()), direction(reversed)));
            default -> {
                Function<GradeTable.GradeRow, Grade> cell = column(gradeTable, key);
                rows.sort(Comparator.comparing(
                        cell,
                        Comparator.comparing((Grade one) -> !one.scored())
                                .thenComparing(Grade::state)
                                .thenComparing(Grade::earned, direction(reversed))));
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

    private UrlBuilder query(String order) {
        return new UrlBuilder("")
                .with("find", find)
                .with("section", section)
                .with("worksheet", worksheet)
                .with("dropped", dropped)
                .with("sort", order);
    }

    private static Function<GradeTable.GradeRow, Grade> column(GradeTable gradeTable, String key) {
        if (key.equals("total")) {
            return GradeTable.GradeRow::total;
        }
        int column = key.startsWith(SCORE) ? gradeTable.keys().indexOf(key.substring(SCORE.length())) : -1;
        if (column < 0) {
            throw new BadInputException("gradebook.sort.unknown", key);
        }
        return gradeRow -> gradeRow.scores().get(column);
    }

    private static <T extends Comparable<T>> Comparator<T> direction(boolean reversed) {
        return reversed ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }
}

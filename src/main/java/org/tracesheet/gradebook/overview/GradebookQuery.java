package org.tracesheet.gradebook.overview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeRow;
import org.tracesheet.gradebook.Page;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.UrlBuilder;
import org.tracesheet.language.BadInputException;
import org.tracesheet.web.HttpStatusException;

/**
 * The query parameters that filter, sort and page the gradebook.
 *
 * @param worksheet the slug of one to show by question
 * @param sort {@code name}, {@code id}, {@code section}, {@code total} or {@code score:KEY}; a minus sign in front
 *     reverses it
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

    LiveWorksheet worksheetAmong(List<LiveWorksheet> worksheets) {
        return worksheets.stream()
                .filter(live -> live.slug().equals(worksheet))
                .findFirst()
                .orElseThrow(HttpStatusException::notFound);
    }

    boolean includes(Student student) {
        return (find == null || find.isBlank() || student.matches(find))
                && (section == null || student.attends(section));
    }

    /** The table comes sorted by name, which settles ties. Students with no score come last in either direction. */
    Page<GradeRow> pageOf(GradeTable table) {
        List<GradeRow> rows = new ArrayList<>(table.rows());
        boolean reversed = order().startsWith("-");
        String key = order().substring(reversed ? 1 : 0);
        if (!key.equals("name")) {
            rows.sort(comparator(table, key, reversed));
        } else if (reversed) {
            Collections.reverse(rows);
        }
        return Page.of(rows, page == null ? 1 : page);
    }

    /** The link of a column’s heading: it sorts by that column, or reverses the order if it is sorted so already. */
    public String sortLink(String key) {
        return link(key.equals(order()) ? "-" + key : key);
    }

    /** A link that needs only a page’s number at its end. */
    public String pageLink() {
        return link(order()) + "&page=";
    }

    public @Nullable String ariaSort(String key) {
        return order().equals(key) ? "ascending" : order().equals("-" + key) ? "descending" : null;
    }

    private String order() {
        return sort == null || sort.isEmpty() ? "name" : sort;
    }

    private String link(String order) {
        return new UrlBuilder("")
                .with("find", find)
                .with("section", section)
                .with("worksheet", worksheet)
                .with("dropped", dropped)
                .with("sort", order)
                .url();
    }

    private static Comparator<GradeRow> comparator(GradeTable table, String key, boolean reversed) {
        Comparator<Grade> byGrade = Comparator.comparing((Grade grade) -> !grade.scored())
                .thenComparing(Grade::state)
                .thenComparing(Grade::earned, direction(reversed));
        return switch (key) {
            case "id" -> Comparator.comparing(row -> row.student().id(), direction(reversed));
            case "section" ->
                Comparator.comparing(row -> String.join("\n", row.student().sections()), direction(reversed));
            case "total" -> Comparator.comparing(GradeRow::total, byGrade);
            default -> {
                int column = key.startsWith(SCORE) ? table.keys().indexOf(key.substring(SCORE.length())) : -1;
                if (column < 0) {
                    throw new BadInputException("gradebook.sort.unknown", key);
                }
                yield Comparator.comparing(row -> row.scores().get(column), byGrade);
            }
        };
    }

    private static <T extends Comparable<T>> Comparator<T> direction(boolean reversed) {
        return reversed ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }
}

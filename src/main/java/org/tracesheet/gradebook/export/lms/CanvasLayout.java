package org.tracesheet.gradebook.export.lms;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.LmsColumn;

/** Canvas’s gradebook import. There is no “Points Possible” row, since a value in it would change the assignment. */
public final class CanvasLayout implements LmsLayout {

    private static final Pattern PERIOD = Pattern.compile("(?i)current|final");
    private static final Pattern MEASURE = Pattern.compile("(?i)score|points|grade");

    @Override
    public List<KeyColumn> keyColumns() {
        return List.of(
                KeyColumn.text("Student", ExportRow::name),
                KeyColumn.key("ID", student -> student.keys().canvasId()),
                KeyColumn.key("SIS User ID", student -> unaltered(student.schoolId())),
                KeyColumn.key(
                        "SIS Login ID", row -> unaltered(row.username().isEmpty() ? row.email() : row.username())),
                KeyColumn.text("Section", ExportRow::section));
    }

    /** Canvas falls back on the name, and shows the teacher any row that it cannot place. */
    @Override
    public boolean identifies(ExportRow student) {
        return true;
    }

    @Override
    public String heading(LmsColumn column) {
        return heading(column.heading());
    }

    @Override
    public String heading(String title) {
        return readsAsTotal(title) ? MEASURE.matcher(title).replaceAll("Result") : title;
    }

    @Override
    public String excused() {
        return "EX";
    }

    @Override
    public Map<String, List<String>> warnings(ExportTable table) {
        List<String> renamed = table.columns().stream()
                .map(GradeColumn::title)
                .filter(CanvasLayout::readsAsTotal)
                .toList();
        return Map.of("export.canvas.renamed", renamed);
    }

    /** Canvas takes such a column for one of its own totals, and silently drops it. */
    private static boolean readsAsTotal(String title) {
        return PERIOD.matcher(title).find() && MEASURE.matcher(title).find();
    }

    /** Empties a key such as 1.234.567, which Canvas would rewrite as a number that could be another student’s key. */
    private static String unaltered(String key) {
        return key.matches("[\\d.,]+") && !key.matches("\\d*\\.?\\d*") ? "" : key;
    }
}

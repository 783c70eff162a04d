package org.tracesheet.gradebook.export.lms;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.textfile.ExcelCsv;

/** Canvas’s gradebook import. There is no “Points Possible” row, since a value in it would change the assignment. */
public final class CanvasLayout implements LmsLayout {

    private static final Pattern PERIOD = Pattern.compile("(?i)current|final");
    private static final Pattern MEASURE = Pattern.compile("(?i)score|points|grade");

    @Override
    public Lms lms() {
        return Lms.CANVAS;
    }

    /** Canvas falls back on the name, and shows the teacher any row that it cannot place. */
    @Override
    public boolean identifies(ExportRow student) {
        return true;
    }

    @Override
    public List<String> keyHeadings() {
        return List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
    }

    @Override
    public List<String> keyCells(ExportRow student) {
        String username = student.keys().username();
        return List.of(
                ExcelCsv.asText(student.name()),
                LmsLayout.safe(student.keys().canvasId()),
                unaltered(student.schoolId()),
                unaltered(username.isEmpty() ? student.email() : username),
                ExcelCsv.asText(student.section()));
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
        Stream<String> titles = table.columns().stream().map(GradeColumn::title);
        return Map.of(
                "export.canvas.renamed",
                titles.filter(CanvasLayout::readsAsTotal).toList());
    }

    /** Canvas takes such a column for one of its own totals, and silently drops it. */
    private static boolean readsAsTotal(String title) {
        return PERIOD.matcher(title).find() && MEASURE.matcher(title).find();
    }

    /** Empties a key such as 1.234.567, which Canvas would rewrite as a number that could be another student’s key. */
    private static String unaltered(String key) {
        return key.matches("[\\d.,]+") && !key.matches("\\d*\\.?\\d*") ? "" : LmsLayout.safe(key);
    }
}

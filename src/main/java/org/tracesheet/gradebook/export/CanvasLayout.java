package org.tracesheet.gradebook.export;

import java.util.List;
import java.util.regex.Pattern;
import org.tracesheet.gradebook.export.GradeTable.Column;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.roster.file.Formulas;
import org.tracesheet.roster.file.Lms;
import org.tracesheet.roster.file.LmsColumn;

/** Canvas’s gradebook import. There is no “Points Possible” row, since a value in it would change the assignment. */
final class CanvasLayout implements LmsLayout {

    private static final Pattern PERIOD = Pattern.compile("(?i)current|final");
    private static final Pattern MEASURE = Pattern.compile("(?i)score|points|grade");

    @Override
    public Lms lms() {
        return Lms.CANVAS;
    }

    /** Canvas falls back on the name, and shows the teacher any row that it cannot place. */
    @Override
    public boolean finds(Student student) {
        return true;
    }

    @Override
    public List<String> keyHeadings() {
        return List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
    }

    @Override
    public List<String> keyCells(Student student) {
        String username = student.keys().username();
        return List.of(
                Formulas.asText(student.name()),
                LmsLayout.safe(student.keys().canvasId()),
                unaltered(student.schoolId()),
                unaltered(username.isEmpty() ? student.email() : username),
                Formulas.asText(student.section()));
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
    public void warn(GradeTable table, Warnings warnings) {
        warnings.about(
                "export.canvas.renamed",
                table.columns().stream()
                        .map(Column::title)
                        .filter(CanvasLayout::readsAsTotal)
                        .toList());
    }

    /** Canvas takes such a column for one of its own totals, and drops it without a word. */
    private static boolean readsAsTotal(String title) {
        return PERIOD.matcher(title).find() && MEASURE.matcher(title).find();
    }

    /** Canvas rewrites digits with dots or commas as a number, which could then be another student’s key. */
    private static String unaltered(String key) {
        return key.matches("[\\d.,]+") && !key.matches("\\d*\\.?\\d*") ? "" : LmsLayout.safe(key);
    }
}

package org.tracesheet.gradebook.export.lms;

import java.util.List;
import java.util.regex.Pattern;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportColumn;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.ExportWarnings;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.textfile.CsvFormulas;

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
    public boolean finds(ExportRow exportRow) {
        return true;
    }

    @Override
    public List<String> keyHeadings() {
        return List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
    }

    @Override
    public List<String> keyCells(ExportRow exportRow) {
        String username = exportRow.keys().username();
        return List.of(
                CsvFormulas.asText(exportRow.name()),
                LmsLayout.safe(exportRow.keys().canvasId()),
                unaltered(exportRow.schoolId()),
                unaltered(username.isEmpty() ? exportRow.email() : username),
                CsvFormulas.asText(exportRow.section()));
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
    public void warn(ExportTable table, ExportWarnings warnings) {
        warnings.about(
                "export.canvas.renamed",
                table.columns().stream()
                        .map(ExportColumn::title)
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

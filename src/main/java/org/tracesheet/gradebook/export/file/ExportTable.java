package org.tracesheet.gradebook.export.file;

import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.roster.lms.LmsKeys;

/**
 * The grades to export.
 *
 * @param columns one per worksheet, or one per question
 * @param lmsColumns the grade columns that came with the class list
 */
public record ExportTable(List<ExportColumn> columns, List<ExportRow> students, List<LmsColumn> lmsColumns) {

    public ExportTable {
        if (students.stream().anyMatch(student -> student.scores().size() != columns.size())) {
            throw new IllegalArgumentException("Every student needs one score per column");
        }
    }

    public record ExportColumn(String title, BigDecimal maximum) {}

    /**
     * A row. Text that is not known is empty.
     *
     * @param scores one per column; never copied, so it may be a view that works each out on demand
     */
    public record ExportRow(
            String id, String name, String email, String section, LmsKeys keys, List<ExportScore> scores) {

        /** Someone listed with nothing but a username has that for an id here, which it is not in the LMS. */
        public String schoolId() {
            return id.equals(keys.username()) ? "" : id;
        }
    }
}

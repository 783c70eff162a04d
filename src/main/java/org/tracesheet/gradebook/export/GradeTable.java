package org.tracesheet.gradebook.export;

import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.roster.file.LmsColumn;
import org.tracesheet.roster.file.LmsKeys;

/**
 * The grades to export.
 *
 * @param columns one per worksheet, or one per question
 * @param lmsColumns the grade columns that came with the class list
 */
public record GradeTable(List<Column> columns, List<Student> students, List<LmsColumn> lmsColumns) {

    public GradeTable {
        if (students.stream().anyMatch(student -> student.scores().size() != columns.size())) {
            throw new IllegalArgumentException("Every student needs one score per column");
        }
    }

    public record Column(String title, BigDecimal maximum) {}

    /**
     * A row. Text that is not known is empty.
     *
     * @param scores one per column; never copied, so it may be a view that works each out on demand
     */
    public record Student(String id, String name, String email, String section, LmsKeys keys, List<Score> scores) {

        /** Someone listed with nothing but a username has that for an id here, which it is not in the LMS. */
        String schoolId() {
            return id.equals(keys.username()) ? "" : id;
        }
    }
}

package org.tracesheet.gradebook.export.file;

import java.util.List;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.roster.lms.LmsKeys;

/** The grades to export, by worksheet or by question, and the LMS’s grade columns that came with the class list. */
public record ExportTable(List<GradeColumn> columns, List<ExportRow> students, List<LmsColumn> lmsColumns) {

    public ExportTable {
        if (students.stream().anyMatch(student -> student.scores().size() != columns.size())) {
            throw new IllegalArgumentException("Every student needs one score per column");
        }
    }

    /** One student. Text that is not known is empty. */
    public record ExportRow(String id, String name, String email, String section, LmsKeys keys, List<Grade> scores) {

        public String username() {
            return keys.username();
        }

        /** The id that the LMS knows. It is empty if the id is only the username, standing in for a missing one. */
        public String schoolId() {
            return id.equals(username()) ? "" : id;
        }
    }
}

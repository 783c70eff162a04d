package org.tracesheet.gradebook.export;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.roster.file.Formulas;
import org.tracesheet.roster.file.Lms;

/** The upload of Blackboard’s Grade Center, which finds a student by username alone. */
final class BlackboardLayout implements LmsLayout {

    @Override
    public Lms lms() {
        return Lms.BLACKBOARD;
    }

    @Override
    public boolean finds(Student student) {
        return !LmsLayout.safe(student.keys().username()).isEmpty();
    }

    @Override
    public List<String> keyHeadings() {
        return List.of("Username", "Student ID");
    }

    @Override
    public List<String> keyCells(Student student) {
        return List.of(student.keys().username(), Formulas.asText(student.schoolId()));
    }

    /** What follows a bar would be taken for the id of another column. */
    @Override
    public String heading(String title) {
        return title.replace('|', '/');
    }

    @Override
    public CSVFormat dialect() {
        return CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
    }
}

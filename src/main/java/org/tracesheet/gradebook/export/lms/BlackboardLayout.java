package org.tracesheet.gradebook.export.lms;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.textfile.ExcelCsv;

/** The layout for Blackboard’s Grade Center, which finds a student by username alone. */
public final class BlackboardLayout implements LmsLayout {

    @Override
    public Lms lms() {
        return Lms.BLACKBOARD;
    }

    @Override
    public boolean identifies(ExportRow student) {
        return !LmsLayout.safe(student.keys().username()).isEmpty();
    }

    @Override
    public List<String> keyHeadings() {
        return List.of("Username", "Student ID");
    }

    @Override
    public List<String> keyCells(ExportRow student) {
        return List.of(student.keys().username(), ExcelCsv.asText(student.schoolId()));
    }

    /** Blackboard would take what follows a “|” for the id of another column. */
    @Override
    public String heading(String title) {
        return title.replace('|', '/');
    }

    @Override
    public CSVFormat dialect() {
        return CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
    }
}

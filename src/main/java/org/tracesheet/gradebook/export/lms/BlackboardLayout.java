package org.tracesheet.gradebook.export.lms;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.textfile.ExcelCsv;

/** The layout for Blackboard’s Grade Center, which finds a student by username alone. */
public final class BlackboardLayout implements LmsLayout {

    @Override
    public List<KeyColumn> keyColumns() {
        return List.of(
                KeyColumn.key("Username", ExportRow::username), KeyColumn.text("Student ID", ExportRow::schoolId));
    }

    @Override
    public boolean identifies(ExportRow student) {
        return !student.username().isEmpty() && !ExcelCsv.looksLikeFormula(student.username());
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

package org.tracesheet.gradebook.export.lms;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.textfile.CsvFormulas;

/** The upload of Blackboard’s Grade Center, which finds a student by username alone. */
public final class BlackboardLayout implements LmsLayout {

    @Override
    public Lms lms() {
        return Lms.BLACKBOARD;
    }

    @Override
    public boolean finds(ExportRow exportRow) {
        return !LmsLayout.safe(exportRow.keys().username()).isEmpty();
    }

    @Override
    public List<String> keyHeadings() {
        return List.of("Username", "Student ID");
    }

    @Override
    public List<String> keyCells(ExportRow exportRow) {
        return List.of(exportRow.keys().username(), CsvFormulas.asText(exportRow.schoolId()));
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

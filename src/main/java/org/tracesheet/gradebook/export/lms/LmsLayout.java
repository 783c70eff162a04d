package org.tracesheet.gradebook.export.lms;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.textfile.ExcelCsv;

/** One LMS’s rules for an uploaded file of grades. */
public interface LmsLayout {

    /** A column before the grades, which says who the student is. */
    record KeyColumn(String heading, Function<ExportRow, String> value) {

        /** A key must arrive unchanged, so one that a spreadsheet would run as a formula is emptied, not escaped. */
        static KeyColumn key(String heading, Function<ExportRow, String> value) {
            return new KeyColumn(heading, value.andThen(key -> ExcelCsv.looksLikeFormula(key) ? "" : key));
        }

        static KeyColumn text(String heading, Function<ExportRow, String> value) {
            return new KeyColumn(heading, value.andThen(ExcelCsv::asText));
        }

        String cell(ExportRow student) {
            return value.apply(student);
        }
    }

    List<KeyColumn> keyColumns();

    /** Whether the LMS can tell who this is. Other students are left out of the file. */
    boolean identifies(ExportRow student);

    /** The heading that fills a column which the LMS already has. */
    default String heading(LmsColumn column) {
        return column.heading();
    }

    /** The heading for a column that was not in the class list. */
    default String heading(String title) {
        return title;
    }

    /** The cell for excused work. */
    default String excused() {
        return "";
    }

    /** What follows the grades in the header, and in each other row. */
    default List<String> ending(boolean header) {
        return List.of();
    }

    default CSVFormat dialect() {
        return CSVFormat.DEFAULT;
    }

    /** The warnings that only this LMS needs: each message’s key, with the titles or names that it concerns. */
    default Map<String, List<String>> warnings(ExportTable table) {
        return Map.of();
    }
}

package org.tracesheet.gradebook.export.lms;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.ExportWarnings;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.textfile.CsvFormulas;

/** One system’s rules for an uploaded file. */
interface LmsLayout {

    Lms lms();

    /** Whether the system can tell who this is. Other students are left out. */
    boolean finds(ExportRow exportRow);

    /** The headings before the grades. */
    List<String> keyHeadings();

    List<String> keyCells(ExportRow exportRow);

    /** The heading that fills a column which the system already has. */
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

    /** Adds the warnings that only this system needs. */
    default void warn(ExportTable table, ExportWarnings warnings) {}

    /** A key must arrive unchanged, so one that a spreadsheet would run is dropped where other text is escaped. */
    static String safe(String key) {
        return CsvFormulas.looksLikeOne(key) ? "" : key;
    }
}

package org.tracesheet.account;

import java.util.List;

/** Declares a package's sections of the export of one person's data. Sources are read in their {@code @Order}. */
public interface PersonalDataSource {

    /**
     * One list in the export. Its query may use arrays of ids as parameters: {@code :account}, {@code :seats}, and the
     * ids of the rows of any earlier section, under that section's title.
     */
    record ExportSection(String title, String table, String query) {}

    List<ExportSection> sections();

    static ExportSection section(String title, String table, String condition) {
        return new ExportSection(title, table, "select * from " + table + " where " + condition);
    }
}

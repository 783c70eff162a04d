package org.tracesheet.roster.file;

import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;

/** The rows of a file, read afresh each time so that they are never all in memory. */
public interface FileTable {

    int MOST_COLUMNS = 2_000;
    int TOP = 60;

    /** Every row that holds something. The caller closes the stream. */
    Stream<FileRow> rows();

    /** Enough rows to find the header in, and to see what each column holds. */
    default List<FileRow> top() {
        try (Stream<FileRow> rows = rows()) {
            return rows.limit(TOP).toList();
        }
    }

    static void checkWidth(int line, int width) {
        if (width > MOST_COLUMNS) {
            throw new BadInputException("roster-file.too-wide", line, MOST_COLUMNS);
        }
    }
}

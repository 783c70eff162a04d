package org.tracesheet.roster.classlist;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.FileRow;
import org.tracesheet.roster.file.FileTable;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.roster.file.TableHeader;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;

/**
 * The contents of a class list file.
 *
 * @param source the LMS that wrote it, if one did
 * @param notes about the rows that were skipped, and anything else that the uploader should check
 */
public record ClassList(
        List<ListedStudent> students, @Nullable Lms source, List<LmsColumn> gradeColumns, List<Text> notes) {

    public static final int MAX_BYTES = 5 << 20;
    static final int MAX_STUDENTS = 10_000;

    /**
     * @throws AmbiguousFileException if the file can be read in more than one way; read it again with the answer
     * @throws BadInputException if it cannot be read, as {@link BadLinesException} where single rows are at fault
     */
    public static ClassList read(byte[] bytes, ReadOptions options) {
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException("roster-file.too-big", MAX_BYTES >> 20);
        }
        return FileTable.read(bytes, options, table -> read(table, options));
    }

    private static ClassList read(FileTable table, ReadOptions options) {
        List<FileRow> top = table.top();
        TableHeader header = top.isEmpty() ? null : TableHeader.find(top);
        if (header == null || header.sample().isEmpty()) {
            throw new BadInputException("roster-file.empty");
        }
        StudentRowReader students = new StudentRowReader(header, options);
        try (Stream<FileRow> rows = table.rows()) {
            rows.forEach(students::read);
        }
        return students.finish();
    }
}

package org.tracesheet.roster.classlist;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.CodePages;
import org.tracesheet.roster.file.DelimitedText;
import org.tracesheet.roster.file.FileRow;
import org.tracesheet.roster.file.FileSignature;
import org.tracesheet.roster.file.FileTable;
import org.tracesheet.roster.file.ReadOptions;
import org.tracesheet.roster.file.TableHeader;
import org.tracesheet.roster.file.WorkbookSheet;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;

/**
 * What a class list file says.
 *
 * @param source the LMS that wrote it, if one did
 * @param notes the rows that were passed over, and anything else worth a look
 */
public record ClassList(
        List<ListedStudent> students, @Nullable Lms source, List<LmsColumn> gradeColumns, List<Text> notes) {

    public static final int MOST_BYTES = 5 << 20;
    public static final int MOST_STUDENTS = 10_000;

    /**
     * @throws Question if the file can be read in more than one way; read it again with the answer
     * @throws BadInputException if it cannot be read, as {@link BadLinesException} where single rows are at fault
     */
    public static ClassList read(byte[] bytes, ReadOptions options) {
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException("roster-file.too-big", MOST_BYTES >> 20);
        }
        FileSignature.refuseUnreadable(bytes);
        return FileSignature.isZip(bytes) ? readWorkbook(bytes, options) : readText(bytes, options);
    }

    private static ClassList readText(byte[] bytes, ReadOptions options) {
        String text = CodePages.decode(bytes, options);
        FileSignature.refuseMarkup(text);
        return read(DelimitedText.of(text), options);
    }

    private static ClassList readWorkbook(byte[] bytes, ReadOptions options) {
        try {
            return read(WorkbookSheet.of(bytes, options), options);
        } catch (BadInputException named) {
            throw named;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library meets a damaged workbook with all sorts of unchecked exceptions, and only as rows are read.
            throw new BadInputException("roster-file.damaged-workbook");
        }
    }

    private static ClassList read(FileTable table, ReadOptions options) {
        List<FileRow> top = table.top();
        if (top.isEmpty()) {
            throw new BadInputException("roster-file.empty");
        }
        TableHeader header = TableHeader.find(top);
        if (header.sample().isEmpty()) {
            throw new BadInputException("roster-file.empty");
        }
        StudentRowReader students = new StudentRowReader(header, options);
        try (Stream<FileRow> rows = table.rows()) {
            rows.forEach(students::read);
        }
        return students.finish();
    }
}

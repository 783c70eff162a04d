package org.tracesheet.roster.file;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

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
     * @throws BadInput if it cannot be read, as {@link BadLines} where single rows are at fault
     */
    public static ClassList read(byte[] bytes, Answers answers) {
        if (bytes.length > MOST_BYTES) {
            throw new BadInput("roster-file.too-big", MOST_BYTES >> 20);
        }
        Signature.refuseUnreadable(bytes);
        return Signature.isZip(bytes) ? readWorkbook(bytes, answers) : readText(bytes, answers);
    }

    private static ClassList readText(byte[] bytes, Answers answers) {
        String text = CodePages.decode(bytes, answers);
        Signature.refuseMarkup(text);
        return read(DelimitedText.of(text), answers);
    }

    private static ClassList readWorkbook(byte[] bytes, Answers answers) {
        try {
            return read(WorkbookSheet.of(bytes, answers), answers);
        } catch (BadInput named) {
            throw named;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library meets a damaged workbook with all sorts of unchecked exceptions, and only as rows are read.
            throw new BadInput("roster-file.damaged-workbook");
        }
    }

    private static ClassList read(Table table, Answers answers) {
        List<Row> top = table.top();
        if (top.isEmpty()) {
            throw new BadInput("roster-file.empty");
        }
        Header header = Header.find(top);
        if (header.sample().isEmpty()) {
            throw new BadInput("roster-file.empty");
        }
        StudentRows students = new StudentRows(header, answers);
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(students::read);
        }
        return students.finish();
    }
}

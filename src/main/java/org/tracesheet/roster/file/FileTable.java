package org.tracesheet.roster.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.tracesheet.language.BadInputException;

/** The table in an uploaded file. Its rows are read afresh each time, so that they are never all in memory. */
public interface FileTable {

    int MAX_COLUMNS = 2_000;
    int TOP_ROWS = 60;

    /** Every row that holds something. The caller closes the stream. */
    Stream<FileRow> rows();

    /** Enough rows to find the header in, and to see what each column holds. */
    default List<FileRow> top() {
        try (Stream<FileRow> rows = rows()) {
            return rows.limit(TOP_ROWS).toList();
        }
    }

    /**
     * Opens a file as a workbook or as delimited text, and gives its table to the reader. The first bytes tell which it
     * is; the name would be no guide, as Blackboard’s .xls is text. Other common formats are refused by name.
     */
    static <T> T read(byte[] bytes, ReadOptions options, Function<FileTable, T> reader) {
        String signature = new String(bytes, 0, Math.min(bytes.length, 5), StandardCharsets.ISO_8859_1);
        if (signature.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new BadInputException("roster-file.old-excel");
        }
        if (signature.startsWith("%PDF-")) {
            throw new BadInputException("roster-file.pdf");
        }
        if (signature.startsWith("PK\u0003\u0004")) {
            return readWorkbook(bytes, options, reader);
        }
        String text = CodePages.decode(bytes, options);
        Pattern markup = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|head|meta|style|table)");
        if (markup.matcher(text).lookingAt()) {
            throw new BadInputException("roster-file.web-page");
        }
        return reader.apply(DelimitedText.of(text));
    }

    private static <T> T readWorkbook(byte[] bytes, ReadOptions options, Function<FileTable, T> reader) {
        try {
            return reader.apply(WorkbookSheet.of(bytes, options));
        } catch (BadInputException explained) {
            throw explained;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library throws all sorts of unchecked exceptions for a damaged workbook, and only as rows are read.
            throw new BadInputException("roster-file.damaged-workbook");
        }
    }
}

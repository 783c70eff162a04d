package org.tracesheet.textfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that Excel opens safely, and reads back the cells that were protected from it. */
public final class ExcelCsv {

    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|[\\t\\r]");
    private static final Pattern QUOTED_BY_FORMULA = Pattern.compile("=\"(.*)\"");

    private ExcelCsv() {}

    /** UTF-8 with a byte-order mark, without which Excel garbles names that are not ASCII. The caller flushes. */
    public static CSVPrinter open(OutputStream out, CSVFormat format) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer.write(Encodings.BYTE_ORDER_MARK);
        return new CSVPrinter(writer, format);
    }

    public static boolean looksLikeFormula(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    /** Escapes a cell against formula injection. */
    public static String asText(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #asText}, and the other ways in which programs protect a cell: {@code '007} and {@code ="007"}. */
    public static String unescape(String cell) {
        var quoted = QUOTED_BY_FORMULA.matcher(cell);
        if (quoted.matches()) {
            return quoted.group(1).replace("\"\"", "\"");
        }
        boolean escaped = cell.startsWith("'") && (looksLikeFormula(cell.substring(1)) || cell.matches("'\\d+"));
        return escaped ? cell.substring(1) : cell;
    }
}

package org.tracesheet.textfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** CSV in UTF-8 with a byte-order mark, without which Excel garbles every name that is not ASCII. */
public final class ExcelCsv {

    private ExcelCsv() {}

    /** The caller flushes the printer. */
    public static CSVPrinter open(OutputStream out, CSVFormat format) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer.write('\uFEFF');
        return new CSVPrinter(writer, format);
    }
}

package org.tracesheet.gradebook.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.CsvFormulas;
import org.tracesheet.textfile.ExcelCsv;

/** The plain table as CSV. */
record GradesCsv(CsvColumns table, ExportOptions options) implements GradeFile {

    @Override
    public List<Text> warnings() {
        return table.warnings();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        CSVPrinter csv = ExcelCsv.open(
                out,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(options.separator().symbol)
                        .get());
        csv.printRecord(table.headings().stream().map(CsvFormulas::asText).toList());
        for (ExportRow exportRow : table.students()) {
            csv.printRecord(Stream.concat(
                            CsvColumns.who(exportRow).stream().map(CsvFormulas::asText),
                            table.scoresAndTotal(exportRow).stream().map(this::cell))
                    .toList());
        }
        csv.flush();
    }

    private String cell(ExportScore score) {
        return score instanceof ExportScore.ExportPoints exportPoints
                ? exportPoints.digits().replace('.', options.decimal().symbol)
                : CsvColumns.word((ExportScore.Absent) score);
    }
}

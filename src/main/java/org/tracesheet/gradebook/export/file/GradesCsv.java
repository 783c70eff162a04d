package org.tracesheet.gradebook.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.ExcelCsv;

/** Writes the plain grades CSV. {@link CsvColumns} says which columns it has. */
public record GradesCsv(ExportTable table, ExportOptions options) implements GradeFile {

    @Override
    public List<Text> warnings() {
        return CsvColumns.warnings(table);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        char separator = options.separator().symbol;
        CSVPrinter csv = ExcelCsv.open(
                out, CSVFormat.DEFAULT.builder().setDelimiter(separator).get());
        csv.printRecord(CsvColumns.headings(table).stream().map(ExcelCsv::asText));
        for (ExportRow student : table.students()) {
            Stream<String> about =
                    CsvColumns.STUDENT.stream().map(column -> column.value().apply(student));
            Stream<String> scores =
                    CsvColumns.scoresAndTotal(student, options).stream().map(this::cell);
            csv.printRecord(Stream.concat(about.map(ExcelCsv::asText), scores).toList());
        }
        csv.flush();
    }

    private String cell(Grade grade) {
        char mark = options.decimal() == ExportOptions.DecimalMark.COMMA ? ',' : '.';
        return grade.scored() ? grade.earned().toPlainString().replace('.', mark) : CsvColumns.word(grade);
    }
}

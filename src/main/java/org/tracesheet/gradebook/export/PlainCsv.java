package org.tracesheet.gradebook.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.language.Text;
import org.tracesheet.roster.file.ExcelCsv;
import org.tracesheet.roster.file.Formulas;

/** The plain table as CSV. */
record PlainCsv(PlainTable table, ExportOptions options) implements GradeFile {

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
        csv.printRecord(table.headings().stream().map(Formulas::asText).toList());
        for (Student student : table.students()) {
            csv.printRecord(Stream.concat(
                            PlainTable.who(student).stream().map(Formulas::asText),
                            table.scoresAndTotal(student).stream().map(this::cell))
                    .toList());
        }
        csv.flush();
    }

    private String cell(Score score) {
        return score instanceof Score.Points points
                ? points.digits().replace('.', options.decimal().symbol)
                : PlainTable.word((Score.Absent) score);
    }
}

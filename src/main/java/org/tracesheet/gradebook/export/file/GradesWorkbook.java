package org.tracesheet.gradebook.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.language.Text;

/** Writes {@link CsvColumns} as .xlsx, where a cell has a type: ids keep their zeros, and no name can be a formula. */
public record GradesWorkbook(ExportTable table, ExportOptions options) implements GradeFile {

    private static final int SCORE_WIDTH = 14;
    private static final int ROWS_IN_MEMORY = 50;

    @Override
    public List<Text> warnings() {
        return CsvColumns.warnings(table);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Tracesheet", null);
        Worksheet sheet = workbook.newWorksheet("grades");
        writeHeadings(sheet);
        int row = 0;
        for (ExportRow student : table.students()) {
            writeStudent(sheet, ++row, student);
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    private void writeHeadings(Worksheet sheet) {
        List<String> headings = CsvColumns.headings(table);
        List<CsvColumns.StudentColumn> first = CsvColumns.STUDENT;
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column));
            sheet.style(0, column).bold().wrapText(true).set();
            sheet.width(column, column < first.size() ? first.get(column).width() : SCORE_WIDTH);
        }
        sheet.freezePane(2, 1);
    }

    private void writeStudent(Worksheet sheet, int row, ExportRow student) {
        int column = 0;
        for (CsvColumns.StudentColumn about : CsvColumns.STUDENT) {
            sheet.value(row, column, about.value().apply(student));
            // The text format keeps the cell text even after someone edits it.
            sheet.style(row, column++).format("@").set();
        }
        for (Grade grade : CsvColumns.scoresAndTotal(student, options)) {
            if (grade.scored()) {
                sheet.value(row, column, grade.earned());
            } else if (!CsvColumns.word(grade).isEmpty()) {
                sheet.value(row, column, CsvColumns.word(grade));
            }
            column++;
        }
    }
}

package org.tracesheet.gradebook.export.file;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.language.Text;

/** The plain table as .xlsx, where a cell has a type: ids keep their zeros, and no name can be a formula. */
record GradesWorkbook(CsvColumns table) implements GradeFile {

    private static final List<Integer> WHO_WIDTHS = List.of(14, 28, 32);
    private static final int ROWS_IN_MEMORY = 50;

    @Override
    public List<Text> warnings() {
        return table.warnings();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Tracesheet", null);
        Worksheet sheet = workbook.newWorksheet("grades");
        writeHeadings(sheet);
        int row = 0;
        for (ExportRow exportRow : table.students()) {
            writeStudent(sheet, ++row, exportRow);
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    private void writeHeadings(Worksheet sheet) {
        List<String> headings = table.headings();
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column));
            sheet.style(0, column).bold().wrapText(true).set();
            sheet.width(column, column < WHO_WIDTHS.size() ? WHO_WIDTHS.get(column) : 14);
        }
        sheet.freezePane(2, 1);
    }

    private void writeStudent(Worksheet sheet, int row, ExportRow exportRow) {
        int column = 0;
        for (String text : CsvColumns.who(exportRow)) {
            sheet.value(row, column, text);
            // The text format keeps the cell text even after someone edits it.
            sheet.style(row, column++).format("@").set();
        }
        for (ExportScore score : table.scoresAndTotal(exportRow)) {
            if (score instanceof ExportScore.ExportPoints exportPoints) {
                sheet.value(row, column, new BigDecimal(exportPoints.digits()));
            } else if (score != ExportScore.Absent.NO_WORK) {
                sheet.value(row, column, CsvColumns.word((ExportScore.Absent) score));
            }
            column++;
        }
    }
}

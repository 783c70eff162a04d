package org.tracesheet.gradebook.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.language.Text;

/** The plain table as .xlsx, where a cell has a type: ids keep their zeros, and no name can be a formula. */
record PlainWorkbook(PlainTable table) implements GradeFile {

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
        for (Student student : table.students()) {
            writeStudent(sheet, ++row, student);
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

    private void writeStudent(Worksheet sheet, int row, Student student) {
        int column = 0;
        for (String text : PlainTable.who(student)) {
            sheet.value(row, column, text);
            // The text format keeps the cell text even after someone edits it.
            sheet.style(row, column++).format("@").set();
        }
        for (Score score : table.scoresAndTotal(student)) {
            if (score instanceof Score.Points points) {
                sheet.value(row, column, new BigDecimal(points.digits()));
            } else if (score != Score.Absent.NO_WORK) {
                sheet.value(row, column, PlainTable.word((Score.Absent) score));
            }
            column++;
        }
    }
}

package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.worksheet.Question;

/** Students by worksheets, or by the questions of one worksheet. */
record Table(List<Column> columns, List<Row> rows) {

    /** @param key a worksheet’s name in addresses, or a question’s id */
    record Column(String key, String title, BigDecimal points) {

        static Column of(LiveWorksheet live) {
            return new Column(
                    live.slug(), live.sheet().title(), Points.plain(live.sheet().points()));
        }

        static Column of(Question question) {
            return new Column(question.id(), question.id(), Points.plain(question.points()));
        }
    }

    /** @param scores one for each column */
    record Row(Student student, List<Cell> scores, Cell total) {}

    List<String> keys() {
        return columns.stream().map(Column::key).toList();
    }
}

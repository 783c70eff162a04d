package org.tracesheet.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.LiveWorksheet;

/** Reads recorded scores into tables, in as many queries for 2,000 students as for two. Nothing is marked here. */
@Component
@Transactional(readOnly = true)
class Scores {

    private static final int ROWS_AT_A_TIME = 5000;

    private final JdbcClient jdbc;

    Scores(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Table byWorksheet(List<LiveWorksheet> worksheets, List<Student> students) {
        List<Table.Column> columns = worksheets.stream().map(Table.Column::of).toList();
        List<Long> ids = worksheets.stream().map(LiveWorksheet::id).toList();
        String query = "select " + Cell.OF_SITTING + ", t.enrolment_id, t.worksheet_id from sitting t where t.counts";
        Map<Long, List<Cell>> found = read(query, ids, students, ids, all(Cell.State.NO_WORK, columns));
        List<Cell> untouched = all(Cell.State.NO_WORK, columns);
        return new Table(
                columns,
                students.stream()
                        .map(student -> {
                            List<Cell> cells = found.getOrDefault(student.seat(), untouched);
                            return new Table.Row(student, cells, cells.size() == 1 ? cells.get(0) : Cell.sum(cells));
                        })
                        .toList());
    }

    /** A row’s total is the worksheet’s score, which an override or an excusal can set apart from the row’s sum. */
    Table byQuestion(LiveWorksheet live, List<Student> students) {
        List<Table.Column> columns =
                live.sheet().questions().stream().map(Table.Column::of).toList();
        List<String> ids = columns.stream().map(Table.Column::key).toList();
        String query = "select " + Cell.OF_QUESTION + ", t.enrolment_id, r.question_id from sitting t"
                + " join question_result r on r.sitting_id = t.id where t.counts and r.place > 0";
        Map<Long, List<Cell>> found =
                read(query, List.of(live.id()), students, ids, all(Cell.State.NOT_DRAWN, columns));
        List<Cell> untouched = all(Cell.State.NO_WORK, columns);
        return new Table(
                columns,
                byWorksheet(List.of(live), students).rows().stream()
                        .map(row -> new Table.Row(
                                row.student(), found.getOrDefault(row.student().seat(), untouched), row.total()))
                        .toList());
    }

    /** The query gives a cell, a seat and a column’s key. Equal cells are shared, which keeps a large table small. */
    private Map<Long, List<Cell>> read(
            String query, List<Long> worksheets, List<Student> students, List<?> keys, List<Cell> blank) {
        Map<Long, List<Cell>> rows = new HashMap<>();
        if (worksheets.isEmpty() || students.isEmpty()) {
            return rows;
        }
        Map<Object, Integer> columns = new HashMap<>();
        keys.forEach(key -> columns.put(key, columns.size()));
        Map<Cell, Cell> shared = new HashMap<>();
        RowCallbackHandler place = row -> {
            Integer column = columns.get(row.getObject(6));
            if (column != null) {
                rows.computeIfAbsent(row.getLong(5), seat -> new ArrayList<>(blank))
                        .set(column, shared.computeIfAbsent(Cell.read(row), cell -> cell));
            }
        };
        jdbc.sql(query + " and t.worksheet_id in (:worksheets)"
                        + (students.size() == 1 ? " and t.enrolment_id = :seat" : ""))
                .withFetchSize(ROWS_AT_A_TIME)
                .param("worksheets", worksheets)
                .param("seat", students.get(0).seat())
                .query(place);
        return rows;
    }

    private static List<Cell> all(Cell.State state, List<Table.Column> columns) {
        return columns.stream()
                .map(column -> Cell.without(state, column.points()))
                .toList();
    }
}

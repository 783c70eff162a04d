package org.tracesheet.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.course.publishing.LiveWorksheet;

/** Reads recorded scores into tables, in as many queries for 2,000 students as for two. Nothing is marked here. */
@Component
@Transactional(readOnly = true)
public class GradeTableService {

    private static final int ROWS_AT_A_TIME = 5000;

    private final JdbcClient jdbc;

    GradeTableService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public GradeTable byWorksheet(List<LiveWorksheet> worksheets, List<Student> students) {
        List<GradeTable.GradeColumn> columns =
                worksheets.stream().map(GradeTable.GradeColumn::of).toList();
        List<Long> ids = worksheets.stream().map(LiveWorksheet::id).toList();
        String query = "select " + Grade.OF_SITTING + ", t.enrolment_id, t.worksheet_id from sitting t where t.counts";
        Map<Long, List<Grade>> found = read(query, ids, students, ids, all(Grade.GradeState.NO_WORK, columns));
        List<Grade> untouched = all(Grade.GradeState.NO_WORK, columns);
        return new GradeTable(
                columns,
                students.stream()
                        .map(student -> {
                            List<Grade> cells = found.getOrDefault(student.seat(), untouched);
                            return new GradeTable.GradeRow(
                                    student, cells, cells.size() == 1 ? cells.get(0) : Grade.sum(cells));
                        })
                        .toList());
    }

    /** A row’s total is the worksheet’s score, which an override or an excusal can set apart from the row’s sum. */
    public GradeTable byQuestion(LiveWorksheet live, List<Student> students) {
        List<GradeTable.GradeColumn> columns = live.sheet().questions().stream()
                .map(GradeTable.GradeColumn::of)
                .toList();
        List<String> ids = columns.stream().map(GradeTable.GradeColumn::key).toList();
        String query = "select " + Grade.OF_QUESTION + ", t.enrolment_id, r.question_id from sitting t"
                + " join question_result r on r.sitting_id = t.id where t.counts and r.place > 0";
        Map<Long, List<Grade>> found =
                read(query, List.of(live.id()), students, ids, all(Grade.GradeState.NOT_DRAWN, columns));
        List<Grade> untouched = all(Grade.GradeState.NO_WORK, columns);
        return new GradeTable(
                columns,
                byWorksheet(List.of(live), students).rows().stream()
                        .map(gradeRow -> new GradeTable.GradeRow(
                                gradeRow.student(),
                                found.getOrDefault(gradeRow.student().seat(), untouched),
                                gradeRow.total()))
                        .toList());
    }

    /** The query gives a cell, a seat and a column’s key. Equal cells are shared, which keeps a large table small. */
    private Map<Long, List<Grade>> read(
            String query, List<Long> worksheets, List<Student> students, List<?> keys, List<Grade> blank) {
        Map<Long, List<Grade>> rows = new HashMap<>();
        if (worksheets.isEmpty() || students.isEmpty()) {
            return rows;
        }
        Map<Object, Integer> columns = new HashMap<>();
        keys.forEach(key -> columns.put(key, columns.size()));
        Map<Grade, Grade> shared = new HashMap<>();
        RowCallbackHandler place = row -> {
            Integer column = columns.get(row.getObject(6));
            if (column != null) {
                rows.computeIfAbsent(row.getLong(5), seat -> new ArrayList<>(blank))
                        .set(column, shared.computeIfAbsent(Grade.read(row), grade -> grade));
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

    private static List<Grade> all(Grade.GradeState gradeState, List<GradeTable.GradeColumn> columns) {
        return columns.stream()
                .map(gradeColumn -> Grade.without(gradeState, gradeColumn.points()))
                .toList();
    }
}

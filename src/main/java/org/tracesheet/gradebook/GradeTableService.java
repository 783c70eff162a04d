package org.tracesheet.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.attempt.report.ScoreReportRepository;
import org.tracesheet.attempt.report.ScoreReportRepository.ScoreRow;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade.GradeState;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.GradeTable.GradeRow;

/** Builds tables from the recorded scores, in a fixed number of queries however large the class. It marks nothing. */
@Service
@Transactional(readOnly = true)
public class GradeTableService {

    private final ScoreReportRepository scores;

    GradeTableService(ScoreReportRepository scores) {
        this.scores = scores;
    }

    public GradeTable byWorksheet(List<LiveWorksheet> worksheets, List<Student> students) {
        List<GradeColumn> columns = worksheets.stream().map(GradeColumn::of).toList();
        List<Long> ids = worksheets.stream().map(LiveWorksheet::id).toList();
        RowCollector found = new RowCollector(columns, ids, GradeState.NO_WORK);
        if (!ids.isEmpty() && !students.isEmpty()) {
            scores.forEachWorksheetScore(ids, onlySeat(students), row -> found.add(row.worksheetId(), row));
        }
        List<GradeRow> rows = new ArrayList<>();
        for (Student student : students) {
            List<Grade> grades = found.gradesOf(student);
            rows.add(new GradeRow(student, grades, grades.size() == 1 ? grades.get(0) : Grade.sum(grades)));
        }
        return new GradeTable(columns, rows);
    }

    /** A row’s total is the worksheet’s score, which differs from the row’s sum after an override or an excusal. */
    public GradeTable byQuestion(LiveWorksheet live, List<Student> students) {
        List<GradeColumn> columns =
                live.worksheet().questions().stream().map(GradeColumn::of).toList();
        List<String> ids = columns.stream().map(GradeColumn::key).toList();
        RowCollector found = new RowCollector(columns, ids, GradeState.NOT_DRAWN);
        if (!students.isEmpty()) {
            scores.forEachQuestionScore(live.id(), onlySeat(students), row -> found.add(row.question(), row));
        }
        List<GradeRow> rows = byWorksheet(List.of(live), students).rows().stream()
                .map(row -> new GradeRow(row.student(), found.gradesOf(row.student()), row.total()))
                .toList();
        return new GradeTable(columns, rows);
    }

    private static @Nullable Long onlySeat(List<Student> students) {
        return students.size() == 1 ? students.get(0).seat() : null;
    }

    /** Sorts a stream of scores into rows. Equal grades share one object, which keeps a large table small. */
    private static final class RowCollector {
        private final Map<Object, Integer> positions = new HashMap<>();
        private final Map<Long, List<Grade>> rows = new HashMap<>();
        private final Map<Grade, Grade> shared = new HashMap<>();
        private final List<Grade> blank;
        private final List<Grade> noWork;

        /** @param gap what a column gets if the student has scores, but none for that column */
        RowCollector(List<GradeColumn> columns, List<?> columnIds, GradeState gap) {
            columnIds.forEach(id -> positions.put(id, positions.size()));
            blank = all(gap, columns);
            noWork = all(GradeState.NO_WORK, columns);
        }

        void add(Object columnId, ScoreRow score) {
            Integer position = positions.get(columnId);
            if (position != null) {
                rows.computeIfAbsent(score.seat(), seat -> new ArrayList<>(blank))
                        .set(position, shared.computeIfAbsent(Grade.from(score), grade -> grade));
            }
        }

        List<Grade> gradesOf(Student student) {
            return rows.getOrDefault(student.seat(), noWork);
        }

        private static List<Grade> all(GradeState state, List<GradeColumn> columns) {
            return columns.stream()
                    .map(column -> Grade.unscored(state, column.points()))
                    .toList();
        }
    }
}

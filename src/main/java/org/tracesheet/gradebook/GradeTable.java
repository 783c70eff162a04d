package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.worksheet.question.Question;

/** Grades with a row for each student, and a column for each worksheet or for each question of one worksheet. */
public record GradeTable(List<GradeColumn> columns, List<GradeRow> rows) {

    /** @param key a worksheet’s slug, or a question’s id */
    @JsonTypeName("Column")
    public record GradeColumn(String key, String title, BigDecimal points) {

        public static GradeColumn of(LiveWorksheet live) {
            return new GradeColumn(
                    live.slug(),
                    live.worksheet().title(),
                    Points.plain(live.worksheet().points()));
        }

        static GradeColumn of(Question question) {
            return new GradeColumn(question.id(), question.id(), Points.plain(question.points()));
        }
    }

    /** @param scores one for each column */
    @JsonTypeName("Row")
    public record GradeRow(Student student, List<Grade> scores, Grade total) {}

    public List<String> keys() {
        return columns.stream().map(GradeColumn::key).toList();
    }
}

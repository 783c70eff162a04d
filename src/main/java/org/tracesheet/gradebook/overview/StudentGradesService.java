package org.tracesheet.gradebook.overview;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;
import org.tracesheet.worksheet.question.Question;

/** One student’s scores and submissions. */
@Component
class StudentGradesService {

    @JsonTypeName("Report")
    record StudentReport(Student student, List<WorksheetGrade> worksheets, Grade total) {}

    /** A withdrawn worksheet is not in the total. */
    @JsonTypeName("Line")
    record WorksheetGrade(String worksheet, String title, boolean withdrawn, Grade score) {}

    /** @param questions those that the student has drawn; all of them until they open the worksheet */
    @JsonTypeName("Paper")
    record WorksheetReport(
            Student student, String worksheet, String title, Grade score, List<QuestionReport> questions) {}

    @JsonTypeName("Answered")
    record QuestionReport(String question, String kind, Grade score, List<SubmissionSummary> submissions) {

        public Text title() {
            return Kinds.named(kind).title();
        }
    }

    /**
     * @param score from 0 to 1, before any late penalty; null while it waits for a marker
     * @param late whether it came in after the due time that held then
     */
    @JsonTypeName("Attempt")
    record SubmissionSummary(
            long id,
            int number,
            Instant submitted,
            @Nullable BigDecimal score,
            boolean late,
            boolean counts) {

        public Text outcome() {
            return score == null ? Text.of("gradebook.state.waiting") : Text.verbatim(Percent.of(score));
        }
    }

    private final GradebookScope scope;
    private final GradeTableService gradeTables;
    private final JdbcClient jdbc;

    StudentGradesService(GradebookScope scope, GradeTableService gradeTables, JdbcClient jdbc) {
        this.scope = scope;
        this.gradeTables = gradeTables;
        this.jdbc = jdbc;
    }

    StudentReport report(long courseId, long seat) {
        Student student = scope.student(courseId, seat);
        List<LiveWorksheet> worksheets = scope.worksheets(courseId);
        List<Grade> cells = gradeTables
                .byWorksheet(worksheets, List.of(student))
                .rows()
                .get(0)
                .scores();
        List<WorksheetGrade> lines = new ArrayList<>();
        for (LiveWorksheet live : worksheets) {
            lines.add(new WorksheetGrade(live.slug(), live.sheet().title(), live.withdrawn(), cells.get(lines.size())));
        }
        return new StudentReport(
                student,
                lines,
                Grade.sum(lines.stream()
                        .filter(worksheetGrade -> !worksheetGrade.withdrawn())
                        .map(WorksheetGrade::score)
                        .toList()));
    }

    WorksheetReport paper(long courseId, long seat, String worksheet) {
        Student student = scope.student(courseId, seat);
        LiveWorksheet live = scope.worksheet(courseId, worksheet);
        GradeTable.GradeRow gradeRow =
                gradeTables.byQuestion(live, List.of(student)).rows().get(0);
        Map<String, List<SubmissionSummary>> attempts = attempts(seat, live.id());
        List<QuestionReport> questions = new ArrayList<>();
        for (Question question : live.sheet().questions()) {
            questions.add(new QuestionReport(
                    question.id(),
                    question.kind(),
                    gradeRow.scores().get(questions.size()),
                    attempts.getOrDefault(question.id(), List.of())));
        }
        questions.removeIf(question -> question.score().state() == Grade.GradeState.NOT_DRAWN);
        return new WorksheetReport(student, live.slug(), live.sheet().title(), gradeRow.total(), questions);
    }

    private Map<String, List<SubmissionSummary>> attempts(long seat, long worksheetId) {
        Map<String, List<SubmissionSummary>> attempts = new HashMap<>();
        RowCallbackHandler collect =
                row -> attempts.computeIfAbsent(row.getString("question_id"), id -> new ArrayList<>())
                        .add(new SubmissionSummary(
                                row.getLong("id"),
                                row.getInt("number"),
                                row.getObject("submitted", OffsetDateTime.class).toInstant(),
                                row.getBigDecimal("score"),
                                row.getBoolean("late"),
                                row.getBoolean("counted")));
        jdbc.sql("""
                        select r.question_id, s.id, s.number, s.submitted, s.score, s.credit < 1 as late,
                        s.id = r.counted_id as counted from sitting t
                        join question_result r on r.sitting_id = t.id join submission s on s.result_id = r.id
                        where t.enrolment_id = ? and t.worksheet_id = ? and t.counts order by s.number""").params(seat, worksheetId).query(collect);
        return attempts;
    }
}

package org.tracesheet.gradebook.overview;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.attempt.report.SubmissionReportRepository.SubmissionSummary;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.Grade.GradeState;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.GradeTable.GradeRow;
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Page;
import org.tracesheet.gradebook.Student;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.question.Question;

/** Builds what the Gradebook tab shows: the class’s table, a student’s worksheets, and one worksheet’s questions. */
@Service
class GradebookService {

    /**
     * @param waiting how many of the listed students, on any page, have work that waits for a marker
     * @param worksheets those that can be shown by question, the withdrawn ones too
     */
    @JsonTypeName("View")
    record GradebookView(
            List<GradeColumn> columns,
            Page<GradeRow> students,
            long waiting,
            List<GradeColumn> worksheets,
            List<String> sections) {}

    /** @param total leaves out the withdrawn worksheets */
    @JsonTypeName("Report")
    record StudentReport(Student student, List<WorksheetGrade> worksheets, Grade total) {}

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

    private final GradebookScope scope;
    private final GradeTableService tables;
    private final SubmissionReportRepository submissions;

    GradebookService(GradebookScope scope, GradeTableService tables, SubmissionReportRepository submissions) {
        this.scope = scope;
        this.tables = tables;
        this.submissions = submissions;
    }

    GradebookView table(long courseId, GradebookQuery query) {
        List<LiveWorksheet> worksheets = scope.worksheets(courseId);
        List<Student> everyone = scope.students(courseId, query.showsDropped());
        List<Student> listed = everyone.stream().filter(query::includes).toList();
        GradeTable table = query.byQuestion()
                ? tables.byQuestion(query.worksheetAmong(worksheets), listed)
                : tables.byWorksheet(GradebookScope.inTotal(worksheets), listed);
        long waiting =
                table.rows().stream().filter(row -> row.total().waiting()).count();
        List<GradeColumn> choices = worksheets.stream().map(GradeColumn::of).toList();
        return new GradebookView(table.columns(), query.pageOf(table), waiting, choices, Student.sectionsOf(everyone));
    }

    StudentReport studentReport(long courseId, long seat) {
        Student student = scope.student(courseId, seat);
        List<LiveWorksheet> worksheets = scope.worksheets(courseId);
        GradeRow row = tables.byWorksheet(worksheets, List.of(student)).rows().get(0);
        List<WorksheetGrade> lines = new ArrayList<>();
        List<Grade> inTotal = new ArrayList<>();
        for (LiveWorksheet live : worksheets) {
            Grade grade = row.scores().get(lines.size());
            lines.add(new WorksheetGrade(live.slug(), live.worksheet().title(), live.withdrawn(), grade));
            if (!live.withdrawn()) {
                inTotal.add(grade);
            }
        }
        return new StudentReport(student, lines, Grade.sum(inTotal));
    }

    WorksheetReport worksheetReport(long courseId, long seat, String worksheet) {
        Student student = scope.student(courseId, seat);
        LiveWorksheet live = scope.worksheet(courseId, worksheet);
        GradeRow row = tables.byQuestion(live, List.of(student)).rows().get(0);
        Map<String, List<SubmissionSummary>> byQuestion = submissions.findByQuestion(seat, live.id());
        List<QuestionReport> questions = new ArrayList<>();
        for (Question question : live.worksheet().questions()) {
            List<SubmissionSummary> own = byQuestion.getOrDefault(question.id(), List.of());
            questions.add(new QuestionReport(
                    question.id(), question.kind(), row.scores().get(questions.size()), own));
        }
        questions.removeIf(question -> question.score().state() == GradeState.NOT_DRAWN);
        return new WorksheetReport(student, live.slug(), live.worksheet().title(), row.total(), questions);
    }
}

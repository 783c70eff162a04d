package org.tracesheet.gradebook.overview;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Page;
import org.tracesheet.gradebook.Student;
import org.tracesheet.web.HttpStatusException;

/** Puts a page of the gradebook together. */
@Component
class GradebookService {

    /**
     * @param worksheets those that can be shown by question, the withdrawn ones too
     * @param waiting how many of the listed students, on any page, have work that waits for a marker
     */
    @JsonTypeName("View")
    record GradebookView(
            List<GradeTable.GradeColumn> columns,
            Page<GradeTable.GradeRow> students,
            long waiting,
            List<GradeTable.GradeColumn> worksheets,
            List<String> sections) {}

    private final GradebookScope scope;
    private final GradeTableService gradeTables;

    GradebookService(GradebookScope scope, GradeTableService gradeTables) {
        this.scope = scope;
        this.gradeTables = gradeTables;
    }

    GradebookView view(long courseId, GradebookQuery query) {
        List<LiveWorksheet> worksheets = scope.worksheets(courseId);
        List<Student> everyone = scope.students(courseId, query.showsDropped());
        List<Student> listed = everyone.stream().filter(query::admits).toList();
        GradeTable gradeTable = query.byQuestion()
                ? gradeTables.byQuestion(
                        worksheets.stream()
                                .filter(live -> live.slug().equals(query.worksheet()))
                                .findFirst()
                                .orElseThrow(HttpStatusException::notFound),
                        listed)
                : gradeTables.byWorksheet(GradebookScope.inTotal(worksheets), listed);
        return new GradebookView(
                gradeTable.columns(),
                query.pageOf(gradeTable),
                gradeTable.rows().stream()
                        .filter(gradeRow -> gradeRow.total().state() == Grade.GradeState.WAITING)
                        .count(),
                worksheets.stream().map(GradeTable.GradeColumn::of).toList(),
                Student.sectionsOf(everyone));
    }
}

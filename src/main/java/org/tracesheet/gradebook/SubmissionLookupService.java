package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.report.GradedSubmissionRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;
import org.tracesheet.web.HttpStatusException;

/** Opens a graded submission of the course. */
@Component
public class SubmissionLookupService {

    /** A submission with whose it is. */
    public record SubmissionDetails(GradedSubmission answer, Student student, LiveWorksheet live) {

        /** Empty unless it is free text. */
        public List<Prose.Criterion> rubric() {
            return answer.problem().parts().stream()
                    .flatMap(part -> part instanceof Prose prose ? prose.rubric().stream() : Stream.empty())
                    .toList();
        }

        public Text outcome() {
            BigDecimal score = answer.marking().score();
            return score == null ? Text.of("gradebook.state.waiting") : Text.verbatim(Percent.of(score));
        }
    }

    private final GradedSubmissionRepository answers;
    private final GradebookScope scope;
    private final WorksheetService worksheets;

    SubmissionLookupService(GradedSubmissionRepository answers, GradebookScope scope, WorksheetService worksheets) {
        this.answers = answers;
        this.scope = scope;
        this.worksheets = worksheets;
    }

    public SubmissionDetails open(long courseId, long id) {
        GradedSubmission answer = answers.find(courseId, id).orElseThrow(HttpStatusException::notFound);
        return new SubmissionDetails(
                answer, scope.student(courseId, answer.enrolmentId()), worksheets.get(answer.worksheetId()));
    }
}

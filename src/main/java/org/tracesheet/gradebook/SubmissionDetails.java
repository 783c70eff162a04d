package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.exercise.Marks;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.language.Text;
import org.tracesheet.view.html.Percent;
import tools.jackson.databind.JsonNode;

/** A graded submission with its student and its worksheet. */
public record SubmissionDetails(GradedSubmission submission, Student student, LiveWorksheet live) {

    /**
     * A submission as the API gives it.
     *
     * @param statement the problem in words
     * @param typed by field, as the student typed it
     * @param marks on each cell, as {@code grade} gives them; null for free text
     */
    @JsonTypeName("Submitted")
    public record SubmissionJson(
            long id,
            long seat,
            String worksheet,
            String question,
            String kind,
            int number,
            Instant submitted,
            String prompt,
            List<String> statement,
            Map<String, String> typed,
            @Nullable BigDecimal score,
            List<String> mistakes,
            @Nullable JsonNode marks,
            String comment) {}

    /** Empty unless the question is free text. */
    public List<Prose.Criterion> rubric() {
        return submission.problem().parts().stream()
                .flatMap(part -> part instanceof Prose prose ? prose.rubric().stream() : Stream.empty())
                .toList();
    }

    /** The score as a percentage, or that it waits for a marker. */
    public Text outcome() {
        BigDecimal score = submission.marking().score();
        return score == null ? Text.of("gradebook.state.waiting") : Text.verbatim(Percent.of(score));
    }

    public SubmissionJson toJson(Locale locale) {
        Problem problem = submission.problem();
        MarkingResult marking = submission.marking();
        Marks marks = rubric().isEmpty() ? problem.mark(submission.typed(), marking.carryCredit()) : null;
        return new SubmissionJson(
                submission.id(),
                student.seat(),
                live.slug(),
                submission.questionId(),
                problem.kind().name(),
                submission.number(),
                submission.submitted(),
                submission.prompt(),
                problem.statement().stream().map(text -> text.in(locale)).toList(),
                submission.typed().fields(),
                marking.score(),
                marking.mistakes(),
                marks == null ? null : marks.json(),
                marking.remark());
    }
}

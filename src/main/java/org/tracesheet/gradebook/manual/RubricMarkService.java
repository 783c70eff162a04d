package org.tracesheet.gradebook.manual;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.gradebook.GradeChangeService;
import org.tracesheet.gradebook.Points;
import org.tracesheet.gradebook.SubmissionLookupService;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;

/** Keeps people’s marks, and lets nobody replace one that they have not seen. */
@Component
class RubricMarkService {

    /** @param marker empty while it is unmarked */
    record SavedMark(RubricMark mark, String marker) {}

    /** Someone else has marked the answer since this marker opened it. */
    static final class MarkConflictException extends HttpStatusException {

        MarkConflictException(String marker) {
            super(HttpStatus.CONFLICT, Text.of("gradebook.marking.overtaken", marker));
        }
    }

    private final GradeChangeService changes;
    private final GradingService grading;
    private final SubmissionLookupService submissions;
    private final JdbcClient jdbc;

    RubricMarkService(
            GradeChangeService changes, GradingService grading, SubmissionLookupService submissions, JdbcClient jdbc) {
        this.changes = changes;
        this.grading = grading;
        this.submissions = submissions;
        this.jdbc = jdbc;
    }

    /** Only free text is found. Any other score is changed by an override. */
    SubmissionLookupService.SubmissionDetails open(long courseId, long id) {
        SubmissionLookupService.SubmissionDetails submissionDetails = submissions.open(courseId, id);
        if (submissionDetails.rubric().isEmpty()) {
            throw HttpStatusException.notFound();
        }
        return submissionDetails;
    }

    SavedMark given(long submission) {
        return jdbc.sql("""
                        select m.*, s.remark, coalesce(a.name, '') as marker from rubric_mark m
                        join submission s on s.id = m.submission_id left join account a on a.id = m.marker_id
                        where m.submission_id = ?""")
                .param(submission)
                .query((row, n) -> new SavedMark(read(row), row.getString("marker")))
                .optional()
                .orElseGet(() -> new SavedMark(new RubricMark(0, List.of(), null, ""), ""));
    }

    GradeChangeService.GradeChange save(
            Member marker, SubmissionLookupService.SubmissionDetails submissionDetails, RubricMark mark) {
        GradedSubmission answer = submissionDetails.answer();
        MarkingResult marking = mark.against(submissionDetails.rubric());
        GradeChangeService.GradeKey gradeKey =
                new GradeChangeService.GradeKey(answer.enrolmentId(), answer.worksheetId(), answer.questionId());
        return changes.make(marker, GradeChangeService.GradeAction.MARK, "", gradeKey, () -> {
            SavedMark standing = given(answer.id());
            if (standing.mark().replaces() == mark.replaces()) {
                grading.mark(answer, marking);
                store(answer.id(), marker, mark);
            } else if (!isRepeat(standing.mark(), mark, submissionDetails.rubric())) {
                throw new MarkConflictException(standing.marker());
            }
        });
    }

    /** A form that is sent twice tramples nothing. */
    private static boolean isRepeat(RubricMark standing, RubricMark sent, List<Prose.Criterion> rubric) {
        return standing.replaces() == sent.replaces() + 1
                && standing.against(rubric).equals(sent.against(rubric));
    }

    private void store(long submission, Member marker, RubricMark mark) {
        jdbc.sql("delete from rubric_mark where submission_id = ?")
                .param(submission)
                .update();
        jdbc.sql("insert into rubric_mark (submission_id, revision, marker_id, met, percentage) values (?, ?, ?, ?, ?)")
                .params(submission, mark.replaces() + 1, marker.viewer().id())
                .param(mark.criteria().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .param(mark.percentage())
                .update();
    }

    private static RubricMark read(ResultSet row) throws SQLException {
        BigDecimal percentage = row.getBigDecimal("percentage");
        return new RubricMark(
                row.getInt("revision"),
                Stream.of(row.getString("met").split(" "))
                        .filter(number -> !number.isEmpty())
                        .map(Integer::valueOf)
                        .toList(),
                percentage == null ? null : Points.plain(percentage).toPlainString(),
                row.getString("remark"));
    }
}

package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Refusal;
import org.tracesheet.attempt.Grading;
import org.tracesheet.attempt.Marking;
import org.tracesheet.attempt.PastAnswer;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.language.Text;

/** Keeps people’s marks, and lets nobody replace one that they have not seen. */
@Component
class RubricMarks {

    /** @param marker empty while it is unmarked */
    record Given(RubricMark mark, String marker) {}

    /** Someone else has marked the answer since this marker opened it. */
    static final class Overtaken extends Refusal {

        Overtaken(String marker) {
            super(HttpStatus.CONFLICT, Text.of("gradebook.marking.overtaken", marker));
        }
    }

    private final Changes changes;
    private final Grading grading;
    private final Submissions submissions;
    private final JdbcClient jdbc;

    RubricMarks(Changes changes, Grading grading, Submissions submissions, JdbcClient jdbc) {
        this.changes = changes;
        this.grading = grading;
        this.submissions = submissions;
        this.jdbc = jdbc;
    }

    /** Only free text is found. Any other score is changed by an override. */
    Submissions.Opened open(long courseId, long id) {
        Submissions.Opened opened = submissions.open(courseId, id);
        if (opened.rubric().isEmpty()) {
            throw Refusal.notFound();
        }
        return opened;
    }

    Given given(long submission) {
        return jdbc.sql("""
                        select m.*, s.remark, coalesce(a.name, '') as marker from rubric_mark m
                        join submission s on s.id = m.submission_id left join account a on a.id = m.marker_id
                        where m.submission_id = ?""")
                .param(submission)
                .query((row, n) -> new Given(read(row), row.getString("marker")))
                .optional()
                .orElseGet(() -> new Given(new RubricMark(0, List.of(), null, ""), ""));
    }

    Changes.Move save(Member marker, Submissions.Opened opened, RubricMark mark) {
        PastAnswer answer = opened.answer();
        Marking marking = mark.against(opened.rubric());
        Changes.Target target = new Changes.Target(answer.enrolmentId(), answer.worksheetId(), answer.questionId());
        return changes.make(marker, Changes.Action.MARK, "", target, () -> {
            Given standing = given(answer.id());
            if (standing.mark().replaces() == mark.replaces()) {
                grading.mark(answer, marking);
                store(answer.id(), marker, mark);
            } else if (!isRepeat(standing.mark(), mark, opened.rubric())) {
                throw new Overtaken(standing.marker());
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

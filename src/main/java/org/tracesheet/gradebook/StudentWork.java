package org.tracesheet.gradebook;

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
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.view.Percent;
import org.tracesheet.worksheet.Question;

/** One student’s scores and submissions. */
@Component
class StudentWork {

    record Report(Student student, List<Line> worksheets, Cell total) {}

    /** A withdrawn worksheet is not in the total. */
    record Line(String worksheet, String title, boolean withdrawn, Cell score) {}

    /** @param questions those that the student has drawn; all of them until they open the worksheet */
    record Paper(Student student, String worksheet, String title, Cell score, List<Answered> questions) {}

    record Answered(String question, String kind, Cell score, List<Attempt> submissions) {

        public Text title() {
            return Kinds.named(kind).title();
        }
    }

    /**
     * @param score from 0 to 1, before any late penalty; null while it waits for a marker
     * @param late whether it came in after the due time that held then
     */
    record Attempt(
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

    private final Graded graded;
    private final Scores scores;
    private final JdbcClient jdbc;

    StudentWork(Graded graded, Scores scores, JdbcClient jdbc) {
        this.graded = graded;
        this.scores = scores;
        this.jdbc = jdbc;
    }

    Report report(long courseId, long seat) {
        Student student = graded.student(courseId, seat);
        List<LiveWorksheet> worksheets = graded.worksheets(courseId);
        List<Cell> cells =
                scores.byWorksheet(worksheets, List.of(student)).rows().get(0).scores();
        List<Line> lines = new ArrayList<>();
        for (LiveWorksheet live : worksheets) {
            lines.add(new Line(live.slug(), live.sheet().title(), live.withdrawn(), cells.get(lines.size())));
        }
        return new Report(
                student,
                lines,
                Cell.sum(lines.stream()
                        .filter(line -> !line.withdrawn())
                        .map(Line::score)
                        .toList()));
    }

    Paper paper(long courseId, long seat, String worksheet) {
        Student student = graded.student(courseId, seat);
        LiveWorksheet live = graded.worksheet(courseId, worksheet);
        Table.Row row = scores.byQuestion(live, List.of(student)).rows().get(0);
        Map<String, List<Attempt>> attempts = attempts(seat, live.id());
        List<Answered> questions = new ArrayList<>();
        for (Question question : live.sheet().questions()) {
            questions.add(new Answered(
                    question.id(),
                    question.kind(),
                    row.scores().get(questions.size()),
                    attempts.getOrDefault(question.id(), List.of())));
        }
        questions.removeIf(question -> question.score().state() == Cell.State.NOT_DRAWN);
        return new Paper(student, live.slug(), live.sheet().title(), row.total(), questions);
    }

    private Map<String, List<Attempt>> attempts(long seat, long worksheetId) {
        Map<String, List<Attempt>> attempts = new HashMap<>();
        RowCallbackHandler collect =
                row -> attempts.computeIfAbsent(row.getString("question_id"), id -> new ArrayList<>())
                        .add(new Attempt(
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

package org.tracesheet.attempt.report;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.view.html.Percent;

/**
 * Lists and counts graded submissions without loading their problems. A report on a class takes the seats to leave
 * out, since they are few and H2 compares each row with every id of an array.
 */
@Repository
public class SubmissionReportRepository {

    /**
     * @param score from 0 to 1, before any late penalty; null while it waits for a marker
     * @param late whether it came in after the due time that held then
     */
    @JsonTypeName("Attempt")
    public record SubmissionSummary(
            long id,
            int number,
            Instant submitted,
            @Nullable BigDecimal score,
            boolean late,
            boolean counts) {

        public @Nullable String percent() {
            return score == null ? null : Percent.of(score);
        }
    }

    /** A submission in which the marker named at least one mistake. */
    public record MistakenSubmission(long id, long seat, String question, String kind, List<String> mistakes) {}

    private static final int IDS_PER_QUERY = 200;
    private static final String RESULTS = " from sitting t join question_result r on r.sitting_id = t.id";
    private static final String SUBMISSIONS = RESULTS + " join submission s on s.result_id = r.id";
    private static final String OF_CLASS =
            " where t.worksheet_id = ? and t.counts and not (t.enrolment_id = any(?)) and r.place > 0";
    /** An overridden or excused answer no longer waits. */
    private static final String WAITING = " and t.state = 'WAITING' and r.state = 'WAITING'";

    private final JdbcClient jdbc;

    SubmissionReportRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** One student's submissions by question id, oldest first. */
    public Map<String, List<SubmissionSummary>> findByQuestion(long seat, long worksheetId) {
        Map<String, List<SubmissionSummary>> found = new HashMap<>();
        RowCallbackHandler collect = row -> found.computeIfAbsent(row.getString(1), question -> new ArrayList<>())
                .add(summary(row));
        jdbc.sql("select r.question_id, s.id, s.number, s.submitted, s.score, s.credit < 1, s.id = r.counted_id"
                        + SUBMISSIONS
                        + " where t.enrolment_id = ? and t.worksheet_id = ? and t.counts order by s.number")
                .params(seat, worksheetId)
                .query(collect);
        return found;
    }

    /** Groups submissions’ ids by seat. It looks them up by key, in batches, and so reads no other submission. */
    public Map<Long, List<Long>> groupBySeat(Collection<Long> submissionIds) {
        Map<Long, List<Long>> found = new HashMap<>();
        RowCallbackHandler collect = row ->
                found.computeIfAbsent(row.getLong(1), seat -> new ArrayList<>()).add(row.getLong(2));
        Long[] ids = submissionIds.toArray(Long[]::new);
        for (int from = 0; from < ids.length; from += IDS_PER_QUERY) {
            jdbc.sql("select t.enrolment_id, s.id" + SUBMISSIONS + " where s.id = any(?)")
                    .param(Arrays.copyOfRange(ids, from, Math.min(ids.length, from + IDS_PER_QUERY)))
                    .query(collect);
        }
        return found;
    }

    /** The marker's comment as it is stored now. */
    public String getRemark(long submissionId) {
        return jdbc.sql("select remark from submission where id = ?")
                .param(submissionId)
                .query(String.class)
                .single();
    }

    /** How many answers wait for a marker, by question id in the worksheet's order. */
    public Map<String, Integer> countWaiting(long worksheetId, List<Long> exceptSeats) {
        return countByQuestion(WAITING, worksheetId, exceptSeats);
    }

    /** How many students have submitted an answer, by question id. */
    public Map<String, Integer> countAnswered(long worksheetId, List<Long> exceptSeats) {
        return countByQuestion(" and r.attempts > 0", worksheetId, exceptSeats);
    }

    /** The submissions that wait for a marker: those after the id {@code after} in order, and then the rest. */
    public List<Long> findWaitingIds(long worksheetId, String question, long after, List<Long> exceptSeats) {
        return jdbc.sql("select r.counted_id" + RESULTS + OF_CLASS + WAITING
                        + " and r.question_id = ? order by case when r.counted_id > ? then 0 else 1 end, r.counted_id")
                .params(worksheetId, exceptSeats.toArray(Long[]::new), question, after)
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** Streams them, oldest first. */
    public void forEachMistaken(long worksheetId, List<Long> exceptSeats, Consumer<MistakenSubmission> action) {
        RowCallbackHandler handler = row -> {
            List<String> mistakes = MarkingResult.parseMistakes(row.getString(5));
            action.accept(new MistakenSubmission(
                    row.getLong(1), row.getLong(2), row.getString(3), row.getString(4), mistakes));
        };
        jdbc.sql("select s.id, t.enrolment_id, r.question_id, h.kind, s.mistakes" + SUBMISSIONS
                        + " join handout h on h.id = s.handout_id" + OF_CLASS + " and s.mistakes <> '' order by s.id")
                .params(worksheetId, exceptSeats.toArray(Long[]::new))
                .query(handler);
    }

    private Map<String, Integer> countByQuestion(String condition, long worksheetId, List<Long> exceptSeats) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        RowCallbackHandler collect = row -> counts.put(row.getString(1), row.getInt(2));
        jdbc.sql("select r.question_id, count(*)" + RESULTS + OF_CLASS + condition
                        + " group by r.question_id order by min(r.place), r.question_id")
                .params(worksheetId, exceptSeats.toArray(Long[]::new))
                .query(collect);
        return counts;
    }

    private static SubmissionSummary summary(ResultSet row) throws SQLException {
        Instant submitted = row.getObject(4, OffsetDateTime.class).toInstant();
        return new SubmissionSummary(
                row.getLong(2), row.getInt(3), submitted, row.getBigDecimal(5), row.getBoolean(6), row.getBoolean(7));
    }
}

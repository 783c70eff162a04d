package org.tracesheet.attempt.report;

import jakarta.persistence.EntityManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;

/** Reads the recorded scores of graded sittings. Previews and practice are never among them. */
@Repository
public class ScoreReportRepository {

    /** @param question its id, or empty for the worksheet as a whole */
    public record ScoreRow(long seat, long worksheetId, String question, RecordedScore score, boolean overridden) {}

    /** A score, whether the student may see it, and when the last of the submissions that count came in. */
    public record CountedScore(
            RecordedScore score, boolean shown, @Nullable Instant submitted) {}

    private static final int FETCH_SIZE = 5000;
    private static final String WORKSHEET_SCORES = """
            select t.state, t.points, t.out_of, t.override_points is not null, t.enrolment_id, t.worksheet_id, ''
            from sitting t where t.counts""";
    private static final String QUESTION_SCORES = """
            select r.state, r.points, r.worth, r.override_points is not null, t.enrolment_id, t.worksheet_id,
            r.question_id from sitting t join question_result r on r.sitting_id = t.id where t.counts""";

    private final JdbcClient jdbc;
    private final EntityManager entityManager;

    ScoreReportRepository(JdbcClient jdbc, EntityManager entityManager) {
        this.jdbc = jdbc;
        this.entityManager = entityManager;
    }

    /** Streams the totals of one seat, or of every seat if it is null. PostgreSQL streams only in a transaction. */
    public void forEachWorksheetScore(List<Long> worksheetIds, @Nullable Long seat, Consumer<ScoreRow> action) {
        stream(WORKSHEET_SCORES, worksheetIds, seat, action);
    }

    /** The same by question, leaving out the questions that an edit has removed. */
    public void forEachQuestionScore(long worksheetId, @Nullable Long seat, Consumer<ScoreRow> action) {
        stream(QUESTION_SCORES + " and r.place > 0", List.of(worksheetId), seat, action);
    }

    /** One score, as the caller's transaction has left it so far. An empty question means the whole worksheet. */
    public Optional<ScoreRow> findCurrent(long seat, long worksheetId, String question) {
        entityManager.flush();
        String scores = question.isEmpty() ? WORKSHEET_SCORES : QUESTION_SCORES + " and r.question_id = :question";
        return jdbc.sql(scores + " and t.enrolment_id = :seat and t.worksheet_id = :worksheet")
                .params(Map.of("seat", seat, "worksheet", worksheetId, "question", question))
                .query((row, n) -> scoreRow(row))
                .optional();
    }

    /** Takes the sitting's lock for a moment, so as to wait for any change that is under way. */
    public Optional<CountedScore> awaitCountedScore(long seat, long worksheetId) {
        record Locked(long sittingId, RecordedScore score, boolean shown) {}
        return jdbc.sql("""
                        select state, points, out_of, id, shown from sitting
                        where enrolment_id = ? and worksheet_id = ? and counts for update""")
                .params(seat, worksheetId)
                .query((row, n) -> new Locked(row.getLong("id"), score(row), row.getBoolean("shown")))
                .optional()
                .map(locked -> new CountedScore(locked.score(), locked.shown(), lastSubmitted(locked.sittingId())));
    }

    /** @param onlyHidden whether to count only the scores that their students may not see yet */
    public boolean anyScored(long worksheetId, boolean onlyHidden, List<Long> exceptSeats) {
        return jdbc.sql("""
                        select exists (select 1 from sitting where worksheet_id = ? and counts and state = 'SCORED'
                        and not (? and shown) and not (enrolment_id = any(?)))""")
                .params(worksheetId, onlyHidden, exceptSeats.toArray(Long[]::new))
                .query(Boolean.class)
                .single();
    }

    public boolean anyExamRunning(Collection<Long> worksheetIds) {
        return jdbc.sql("select count(*) > 0 from sitting where worksheet_id = any(?) and running = true and counts")
                .param(worksheetIds.toArray(Long[]::new))
                .query(Boolean.class)
                .single();
    }

    private @Nullable Instant lastSubmitted(long sittingId) {
        String sql = """
                select max(s.submitted) from question_result r join submission s on s.id = r.counted_id
                where r.sitting_id = ?""";
        Optional<OffsetDateTime> last =
                jdbc.sql(sql).param(sittingId).query(OffsetDateTime.class).optional();
        return last.map(OffsetDateTime::toInstant).orElse(null);
    }

    private void stream(String scores, List<Long> worksheetIds, @Nullable Long seat, Consumer<ScoreRow> action) {
        RowCallbackHandler handler = row -> action.accept(scoreRow(row));
        jdbc.sql(scores + " and t.worksheet_id in (:worksheets)" + (seat == null ? "" : " and t.enrolment_id = :seat"))
                .withFetchSize(FETCH_SIZE)
                .param("worksheets", worksheetIds)
                .param("seat", seat)
                .query(handler);
    }

    private static ScoreRow scoreRow(ResultSet row) throws SQLException {
        return new ScoreRow(row.getLong(5), row.getLong(6), row.getString(7), score(row), row.getBoolean(4));
    }

    private static RecordedScore score(ResultSet row) throws SQLException {
        return new RecordedScore(ScoreState.valueOf(row.getString(1)), row.getBigDecimal(2), row.getBigDecimal(3));
    }
}

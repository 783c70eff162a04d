package org.tracesheet.lti.score;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.ScoreChangedEvent;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.LmsException;

/**
 * What is owed to the LMS. Each student has a row for each column from the start, so the transaction that changes a
 * score only updates rows, and cannot fail by meeting another's insert.
 */
@Component
public class ScoreOutboxRepository {
    enum DeliveryState {
        WAITING,
        SENT,
        REFUSED,
        /** The score is not released, or not fully marked. */
        HELD,
        /** There is no score. */
        NONE
    }

    /** One row, as it stood when a node took it. The migration explains the columns. */
    record PendingScore(
            long id,
            long revision,
            int tries,
            boolean posted,
            boolean accepted,
            String subject,
            long enrolmentId,
            long worksheetId,
            long courseId,
            String url) {}

    private static final Duration LEASE = Duration.ofMinutes(5);
    /** Moodle refuses two scores for one student and column in the same second. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private static final String WAKE =
            "update lti_score set state = 'WAITING', revision = revision + 1, tries = 0, due = null where ";
    private static final String JOINED =
            " from lti_score s join lti_column c on c.id = s.column_id join lti_tie t on t.id = c.tie_id ";
    private static final String READY =
            " state = 'WAITING' and (due is null or due <= :now) and (leased is null or leased <= :now) ";

    private final JdbcClient jdbc;
    private final Clock clock;

    ScoreOutboxRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Runs in the transaction that changes the score. */
    @EventListener
    void changed(ScoreChangedEvent change) {
        jdbc.sql(WAKE + "enrolment_id = ? and (select worksheet_id from lti_column c where c.id = column_id) = ?")
                .params(change.enrolmentId(), change.worksheetId())
                .update();
    }

    /** Adds the rows of new students and new columns. The caller holds the lock of the course. */
    public void open(CourseLink link) {
        open(link, "");
    }

    /** The same for one student. Their launch shows that the LMS may now take what it has refused. */
    public void welcome(CourseLink link, long enrolmentId) {
        open(link, "and m.enrolment_id = ?", enrolmentId);
        jdbc.sql(WAKE + "enrolment_id = ? and state = 'REFUSED'")
                .param(enrolmentId)
                .update();
    }

    public void resendColumn(CourseLink link, String url) {
        jdbc.sql(WAKE + "column_id = (select id from lti_column where tie_id = ? and url = ?)")
                .params(link.id(), url)
                .update();
    }

    /** Sends again at once whatever has failed, or everything. */
    public void retry(long courseId, boolean everything) {
        jdbc.sql(WAKE + (everything ? "" : "state in ('WAITING', 'REFUSED') and ") + """
                        column_id in (select c.id from lti_column c join lti_tie t on t.id = c.tie_id where t.course_id = ?)""")
                .param(courseId)
                .update();
    }

    public List<Long> platformsOwed() {
        return jdbc.sql("select distinct t.platform_id" + JOINED + "where" + READY)
                .param("now", after(Duration.ZERO))
                .query((row, n) -> row.getLong(1))
                .list();
    }

    List<Long> ready(long platformId) {
        return jdbc.sql("select s.id" + JOINED + "where t.platform_id = :id and" + READY
                        + "order by tries, s.id limit 500")
                .param("id", platformId)
                .param("now", after(Duration.ZERO))
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** Empty if another node was first. If this one dies, the lease runs out. */
    Optional<PendingScore> take(long id) {
        // "is true" keeps H2 from going by the index of states, and so through every row that waits.
        int taken = jdbc.sql("update lti_score set leased = :until where id = :id and (" + READY + ") is true")
                .params(Map.of("id", id, "now", after(Duration.ZERO), "until", after(LEASE)))
                .update();
        return taken == 0
                ? Optional.empty()
                : jdbc.sql("select s.*, c.worksheet_id, c.url, t.course_id" + JOINED + "where s.id = ?")
                        .param(id)
                        .query(PendingScore.class)
                        .optional();
    }

    void posting(PendingScore pendingScore) {
        jdbc.sql("update lti_score set posted = true where id = ? and not posted")
                .param(pendingScore.id())
                .update();
    }

    /** A row that has changed since it was taken goes on waiting. */
    void settle(PendingScore pendingScore, DeliveryState deliveryState, @Nullable LmsException failure) {
        Duration wait = Duration.ofSeconds(Math.min(30L << Math.min(pendingScore.tries(), 10), 3600));
        jdbc.sql(
                        "update lti_score set state = ?, tries = tries + 1, due = ?, trouble = ?, detail = ? where id = ? and revision = ?")
                .params(deliveryState.name(), after(wait))
                .params(failure == null ? "" : failure.text().key(), failure == null ? "" : failure.detail())
                .params(pendingScore.id(), pendingScore.revision())
                .update();
        jdbc.sql("update lti_score set leased = ?, accepted = ? where id = ?")
                .params(after(PAUSE), pendingScore.accepted() || deliveryState == DeliveryState.SENT, pendingScore.id())
                .update();
    }

    private void open(CourseLink link, String condition, Object... values) {
        jdbc.sql("""
                        delete from lti_score s where column_id in (select id from lti_column where tie_id = ?)
                        and exists (select 1 from lti_seat m where m.tie_id = ? and m.subject = s.subject
                        and m.enrolment_id <> s.enrolment_id %s)""".formatted(condition))
                .params(link.id(), link.id())
                .params(values)
                .update();
        jdbc.sql("""
                        insert into lti_score (column_id, subject, enrolment_id) select c.id, m.subject, m.enrolment_id
                        from lti_column c join lti_seat m on m.tie_id = c.tie_id join enrolment e on e.id = m.enrolment_id
                        where c.tie_id = ? and e.role = 'STUDENT' %s
                        and not exists (select 1 from lti_score where column_id = c.id and subject = m.subject)""".formatted(condition)).param(link.id()).params(values).update();
    }

    private OffsetDateTime after(Duration wait) {
        return clock.instant().plus(wait).atOffset(ZoneOffset.UTC);
    }
}

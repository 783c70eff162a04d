package org.tracesheet.lti;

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
import org.tracesheet.attempt.ScoreChanged;

/**
 * What is owed to the LMS. Each student has a row for each column from the start, so the transaction that changes a
 * score only updates rows, and cannot fail by meeting another's insert.
 */
@Component
class Outbox {
    enum State {
        WAITING,
        SENT,
        REFUSED,
        /** The score is not released, or not fully marked. */
        HELD,
        /** There is no score. */
        NONE
    }

    /** One row, as it stood when a node took it. The migration explains the columns. */
    record Parcel(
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

    Outbox(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Runs in the transaction that changes the score. */
    @EventListener
    void changed(ScoreChanged change) {
        jdbc.sql(WAKE + "enrolment_id = ? and (select worksheet_id from lti_column c where c.id = column_id) = ?")
                .params(change.enrolmentId(), change.worksheetId())
                .update();
    }

    /** Adds the rows of new students and new columns. The caller holds the lock of the course. */
    void open(Tie tie) {
        open(tie, "");
    }

    /** The same for one student. Their launch shows that the LMS may now take what it has refused. */
    void welcome(Tie tie, long enrolmentId) {
        open(tie, "and m.enrolment_id = ?", enrolmentId);
        jdbc.sql(WAKE + "enrolment_id = ? and state = 'REFUSED'")
                .param(enrolmentId)
                .update();
    }

    void resendColumn(Tie tie, String url) {
        jdbc.sql(WAKE + "column_id = (select id from lti_column where tie_id = ? and url = ?)")
                .params(tie.id(), url)
                .update();
    }

    /** Sends again at once whatever has failed, or everything. */
    void retry(long courseId, boolean everything) {
        jdbc.sql(WAKE + (everything ? "" : "state in ('WAITING', 'REFUSED') and ") + """
                        column_id in (select c.id from lti_column c join lti_tie t on t.id = c.tie_id where t.course_id = ?)""")
                .param(courseId)
                .update();
    }

    List<Long> platformsOwed() {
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
    Optional<Parcel> take(long id) {
        // "is true" keeps H2 from going by the index of states, and so through every row that waits.
        int taken = jdbc.sql("update lti_score set leased = :until where id = :id and (" + READY + ") is true")
                .params(Map.of("id", id, "now", after(Duration.ZERO), "until", after(LEASE)))
                .update();
        return taken == 0
                ? Optional.empty()
                : jdbc.sql("select s.*, c.worksheet_id, c.url, t.course_id" + JOINED + "where s.id = ?")
                        .param(id)
                        .query(Parcel.class)
                        .optional();
    }

    void posting(Parcel parcel) {
        jdbc.sql("update lti_score set posted = true where id = ? and not posted")
                .param(parcel.id())
                .update();
    }

    /** A row that has changed since it was taken goes on waiting. */
    void settle(Parcel parcel, State state, @Nullable LmsFailure failure) {
        Duration wait = Duration.ofSeconds(Math.min(30L << Math.min(parcel.tries(), 10), 3600));
        jdbc.sql(
                        "update lti_score set state = ?, tries = tries + 1, due = ?, trouble = ?, detail = ? where id = ? and revision = ?")
                .params(state.name(), after(wait))
                .params(failure == null ? "" : failure.text().key(), failure == null ? "" : failure.detail())
                .params(parcel.id(), parcel.revision())
                .update();
        jdbc.sql("update lti_score set leased = ?, accepted = ? where id = ?")
                .params(after(PAUSE), parcel.accepted() || state == State.SENT, parcel.id())
                .update();
    }

    private void open(Tie tie, String condition, Object... values) {
        jdbc.sql("""
                        delete from lti_score s where column_id in (select id from lti_column where tie_id = ?)
                        and exists (select 1 from lti_seat m where m.tie_id = ? and m.subject = s.subject
                        and m.enrolment_id <> s.enrolment_id %s)""".formatted(condition))
                .params(tie.id(), tie.id())
                .params(values)
                .update();
        jdbc.sql("""
                        insert into lti_score (column_id, subject, enrolment_id) select c.id, m.subject, m.enrolment_id
                        from lti_column c join lti_seat m on m.tie_id = c.tie_id join enrolment e on e.id = m.enrolment_id
                        where c.tie_id = ? and e.role = 'STUDENT' %s
                        and not exists (select 1 from lti_score where column_id = c.id and subject = m.subject)""".formatted(condition)).param(tie.id()).params(values).update();
    }

    private OffsetDateTime after(Duration wait) {
        return clock.instant().plus(wait).atOffset(ZoneOffset.UTC);
    }
}

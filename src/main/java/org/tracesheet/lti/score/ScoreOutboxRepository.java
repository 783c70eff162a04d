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
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.attempt.ScoreChangedEvent;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.lti.CourseLink;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.RetryPolicy;

/**
 * The transactional outbox of scores. Each student has a row for each line item in advance, so the transaction that
 * changes a score only updates rows, and cannot fail on a duplicate insert.
 */
@Repository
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

    /** A row as it was when a node leased it. V6__lti.sql explains the columns. */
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
    /** Moodle refuses two scores for one student and line item in the same second. */
    private static final Duration MIN_INTERVAL = Duration.ofSeconds(1);

    private static final String REQUEUE =
            "update lti_score set state = 'WAITING', revision = revision + 1, tries = 0, due = null where ";
    private static final String FROM =
            " from lti_score s join lti_column c on c.id = s.column_id join lti_tie t on t.id = c.tie_id where ";
    private static final String DUE =
            "state = 'WAITING' and (due is null or due <= :now) and (leased is null or leased <= :now)";

    private final JdbcClient jdbc;
    private final EnrolmentRepository enrolments;
    private final Clock clock;

    ScoreOutboxRepository(JdbcClient jdbc, EnrolmentRepository enrolments, Clock clock) {
        this.jdbc = jdbc;
        this.enrolments = enrolments;
        this.clock = clock;
    }

    /** Runs in the transaction that changes the score. */
    @EventListener
    void onScoreChanged(ScoreChangedEvent event) {
        String condition = "enrolment_id = ? and (select worksheet_id from lti_column c where c.id = column_id) = ?";
        update(REQUEUE + condition, event.enrolmentId(), event.worksheetId());
    }

    /** Adds the rows of new students and new line items. The caller holds the course's lock. */
    public void addMissingRows(CourseLink link) {
        addMissingRows(link, enrolments.findByCourseIdOrderByName(link.courseId()), null);
    }

    /** Adds one seat's rows. A launch also suggests that the LMS will now take the scores that it has refused. */
    public void onLaunch(CourseLink link, Enrolment seat) {
        addMissingRows(link, List.of(seat), seat.id());
        update(REQUEUE + "enrolment_id = ? and state = 'REFUSED'", seat.id());
    }

    void requeueLineItem(CourseLink link, String url) {
        update(REQUEUE + "column_id = (select id from lti_column where tie_id = ? and url = ?)", link.id(), url);
    }

    /** Makes a course's unsent scores due at once; with {@code all}, the sent ones too. */
    public void requeueCourse(long courseId, boolean all) {
        String columns = "select c.id from lti_column c join lti_tie t on t.id = c.tie_id where t.course_id = ?";
        String states = all ? "" : "state in ('WAITING', 'REFUSED') and ";
        update(REQUEUE + states + "column_id in (" + columns + ")", courseId);
    }

    List<Long> findPlatformsWithDueScores() {
        return jdbc.sql("select distinct t.platform_id" + FROM + DUE)
                .param("now", fromNow(Duration.ZERO))
                .query((row, n) -> row.getLong(1))
                .list();
    }

    List<Long> findDueIds(long platformId) {
        return jdbc.sql("select s.id" + FROM + "t.platform_id = :id and " + DUE + " order by tries, s.id limit 500")
                .params(Map.of("id", platformId, "now", fromNow(Duration.ZERO)))
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** Reserves a row for this node; empty if another was first. If the node dies, the lease expires. */
    Optional<PendingScore> lease(long id) {
        // "is true" keeps H2 from using the index of states, and so from scanning every waiting row.
        int leased = jdbc.sql("update lti_score set leased = :until where id = :id and (" + DUE + ") is true")
                .params(Map.of("id", id, "now", fromNow(Duration.ZERO), "until", fromNow(LEASE)))
                .update();
        String query = "select s.*, c.worksheet_id, c.url, t.course_id" + FROM + "s.id = ?";
        return leased == 0
                ? Optional.empty()
                : jdbc.sql(query).param(id).query(PendingScore.class).optional();
    }

    void markPosted(PendingScore row) {
        update("update lti_score set posted = true where id = ? and not posted", row.id());
    }

    /** Records a try, schedules the next and ends the lease. A row that changed meanwhile stays waiting. */
    void finishTry(PendingScore row, DeliveryState state, @Nullable LmsException failure) {
        jdbc.sql("""
                update lti_score set state = ?, tries = tries + 1, due = ?, trouble = ?, detail = ?
                where id = ? and revision = ?""")
                .params(state.name(), fromNow(RetryPolicy.delay(row.tries())))
                .params(failure == null ? "" : failure.text().key(), failure == null ? "" : failure.detail())
                .params(row.id(), row.revision())
                .update();
        boolean accepted = row.accepted() || state == DeliveryState.SENT;
        update("update lti_score set leased = ?, accepted = ? where id = ?", fromNow(MIN_INTERVAL), accepted, row.id());
    }

    /** First deletes the rows of LMS users who have moved to another seat. Staff get no rows. */
    private void addMissingRows(CourseLink link, List<Enrolment> seats, @Nullable Long onlySeat) {
        Long[] staff = seats.stream()
                .filter(seat -> seat.role() != Role.STUDENT)
                .map(Enrolment::id)
                .toArray(Long[]::new);
        String condition = onlySeat == null ? "" : "and m.enrolment_id = :seat";
        String delete = """
                delete from lti_score s where column_id in (select id from lti_column where tie_id = :link)
                and exists (select 1 from lti_seat m where m.tie_id = :link and m.subject = s.subject
                and m.enrolment_id <> s.enrolment_id %s)""";
        String insert = """
                insert into lti_score (column_id, subject, enrolment_id) select c.id, m.subject, m.enrolment_id
                from lti_column c join lti_seat m on m.tie_id = c.tie_id
                where c.tie_id = :link and not (m.enrolment_id = any(:staff)) %s
                and not exists (select 1 from lti_score where column_id = c.id and subject = m.subject)""";
        var params = new MapSqlParameterSource(Map.of("link", link.id(), "staff", staff)).addValue("seat", onlySeat);
        jdbc.sql(delete.formatted(condition)).paramSource(params).update();
        jdbc.sql(insert.formatted(condition)).paramSource(params).update();
    }

    private void update(String sql, Object... values) {
        jdbc.sql(sql).params(values).update();
    }

    private OffsetDateTime fromNow(Duration wait) {
        return clock.instant().plus(wait).atOffset(ZoneOffset.UTC);
    }
}

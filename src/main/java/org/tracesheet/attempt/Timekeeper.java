package org.tracesheet.attempt;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.course.Enrolments;
import org.tracesheet.course.Worksheets;

/**
 * Brings sittings up to date when nobody is asking: it ends exams whose time is up, and follows edits and releases. What
 * is owed stands in the database, so a restart loses none of it, and nodes that meet at a sitting take turns.
 */
@Component
public class Timekeeper {

    private static final Logger LOG = LoggerFactory.getLogger(Timekeeper.class);

    private record Owed(long enrolmentId, long worksheetId, boolean counts) {}

    private final JdbcClient jdbc;
    private final Controls controls;
    private final Desks desks;
    private final Enrolments enrolments;
    private final Worksheets worksheets;
    private final Clock clock;

    Timekeeper(
            JdbcClient jdbc,
            Controls controls,
            Desks desks,
            Enrolments enrolments,
            Worksheets worksheets,
            Clock clock) {
        this.jdbc = jdbc;
        this.controls = controls;
        this.desks = desks;
        this.enrolments = enrolments;
        this.worksheets = worksheets;
        this.clock = clock;
    }

    /** Call this, outside any transaction, before reading a course's recorded scores. Mostly it costs two queries. */
    public void catchUp(long courseId) {
        owed("and (select course_id from worksheet where id = s.worksheet_id) = ?", courseId)
                .forEach(this::catchUp);
    }

    @Scheduled(fixedDelay = 2000, initialDelay = 2000)
    void tick() {
        attempt(() -> owed("").forEach(one -> attempt(() -> catchUp(one))));
    }

    /** With a join, or with no lower bound to pass over the nulls, H2 would read every sitting. */
    private List<Owed> owed(String condition, Object... values) {
        controls.noticeEdits();
        return jdbc.sql("""
                        select s.enrolment_id, s.worksheet_id, s.counts from sitting s
                        where s.wakes between ? and ? %s order by s.running desc, s.id""".formatted(condition))
                .param(Instant.EPOCH.atOffset(ZoneOffset.UTC))
                .param(clock.instant().atOffset(ZoneOffset.UTC))
                .params(values)
                .query((row, n) -> new Owed(row.getLong(1), row.getLong(2), row.getBoolean(3)))
                .list();
    }

    private void catchUp(Owed owed) {
        enrolments
                .findById(owed.enrolmentId())
                .ifPresent(seat -> worksheets
                        .ifReadable(owed.worksheetId())
                        .ifPresent(live -> desks.catchUp(Place.of(seat, live, owed.counts()))));
    }

    /** One failure must not hold up the rest. Its message may quote an answer, so only its class is logged. */
    private static void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            LOG.warn(
                    "Scores and time-outs are behind and will be tried again: {}",
                    failure.getClass().getName());
        }
    }
}

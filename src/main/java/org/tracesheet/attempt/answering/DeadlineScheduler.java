package org.tracesheet.attempt.answering;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.WorksheetService;

/**
 * Brings sittings up to date when nobody is asking: it ends exams whose time is up, and follows edits and releases. What
 * is owed stands in the database, so a restart loses none of it, and nodes that meet at a sitting take turns.
 */
@Component
public class DeadlineScheduler {

    private static final Logger LOG = LoggerFactory.getLogger(DeadlineScheduler.class);

    private record OutdatedSitting(long enrolmentId, long worksheetId, boolean counts) {}

    private final JdbcClient jdbc;
    private final WorksheetControlRepository controls;
    private final SittingTransactions desks;
    private final EnrolmentRepository enrolments;
    private final WorksheetService worksheets;
    private final Clock clock;

    DeadlineScheduler(
            JdbcClient jdbc,
            WorksheetControlRepository controls,
            SittingTransactions desks,
            EnrolmentRepository enrolments,
            WorksheetService worksheets,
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
    private List<OutdatedSitting> owed(String condition, Object... values) {
        controls.noticeEdits();
        return jdbc.sql("""
                        select s.enrolment_id, s.worksheet_id, s.counts from sitting s
                        where s.wakes between ? and ? %s order by s.running desc, s.id""".formatted(condition))
                .param(Instant.EPOCH.atOffset(ZoneOffset.UTC))
                .param(clock.instant().atOffset(ZoneOffset.UTC))
                .params(values)
                .query((row, n) -> new OutdatedSitting(row.getLong(1), row.getLong(2), row.getBoolean(3)))
                .list();
    }

    private void catchUp(OutdatedSitting outdatedSitting) {
        enrolments
                .findById(outdatedSitting.enrolmentId())
                .ifPresent(seat -> worksheets
                        .findReadable(outdatedSitting.worksheetId())
                        .ifPresent(live -> desks.catchUp(SittingRef.of(seat, live, outdatedSitting.counts()))));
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

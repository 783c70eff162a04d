package org.tracesheet.attempt.answering;

import java.time.Clock;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.SittingRepository.OutdatedSitting;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;

/**
 * Brings sittings up to date in the background: it ends exams whose time is up, and applies edits and releases. What is
 * pending is in the database, so a restart loses none of it, and nodes that meet at a sitting take turns by its lock.
 */
@Component
public class DeadlineScheduler {

    private static final Logger LOG = LoggerFactory.getLogger(DeadlineScheduler.class);

    private final SittingRepository sittings;
    private final WorksheetControlRepository controls;
    private final SittingTransactions transactions;
    private final EnrolmentRepository enrolments;
    private final WorksheetService worksheets;
    private final Clock clock;

    DeadlineScheduler(
            SittingRepository sittings,
            WorksheetControlRepository controls,
            SittingTransactions transactions,
            EnrolmentRepository enrolments,
            WorksheetService worksheets,
            Clock clock) {
        this.sittings = sittings;
        this.controls = controls;
        this.transactions = transactions;
        this.enrolments = enrolments;
        this.worksheets = worksheets;
        this.clock = clock;
    }

    /** Call this, outside any transaction, before reading a course's recorded scores. Mostly it costs four queries. */
    public void catchUp(long courseId) {
        List<LiveWorksheet> inCourse = worksheets.findAll(courseId);
        findOutdated().stream()
                .filter(one -> inCourse.stream().anyMatch(live -> live.id() == one.worksheetId()))
                .forEach(this::catchUp);
    }

    @Scheduled(fixedDelay = 2000, initialDelay = 2000)
    void catchUpAll() {
        logFailure(() -> findOutdated().forEach(one -> logFailure(() -> catchUp(one))));
    }

    private List<OutdatedSitting> findOutdated() {
        controls.findNewEdits().forEach(controls::recordEdit);
        return sittings.findOutdated(clock.instant());
    }

    private void catchUp(OutdatedSitting outdated) {
        enrolments
                .findById(outdated.enrolmentId())
                .ifPresent(seat -> worksheets
                        .findReadable(outdated.worksheetId())
                        .ifPresent(live -> transactions.catchUp(SittingRef.of(seat, live, outdated.counts()))));
    }

    /** One failure must not hold up the rest. Its message may quote an answer, so only its class is logged. */
    private static void logFailure(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            String cause = failure.getClass().getName();
            LOG.warn("Scores and time-outs are behind and will be tried again: {}", cause);
        }
    }
}

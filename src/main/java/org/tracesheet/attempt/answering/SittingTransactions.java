package org.tracesheet.attempt.answering;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.web.HttpStatusException;

/** Opens a {@link OpenSitting} in one transaction, brings it up to date first, and records its total afterwards. */
@Component
public class SittingTransactions {

    private final TransactionTemplate reading;
    private final TransactionTemplate writing;
    private final SittingRepository records;
    private final WorksheetService worksheets;
    private final ScoreRecorder recorder;
    private final Clock clock;

    SittingTransactions(
            PlatformTransactionManager transactions,
            SittingRepository records,
            WorksheetService worksheets,
            ScoreRecorder recorder,
            Clock clock) {
        this.reading = new TransactionTemplate(transactions);
        this.reading.setReadOnly(true);
        this.writing = new TransactionTemplate(transactions);
        this.records = records;
        this.worksheets = worksheets;
        this.recorder = recorder;
        this.clock = clock;
    }

    /** A withdrawn worksheet is not found, except by staff. */
    public SittingRef place(Member member, String worksheet) {
        return worksheets
                .find(member.courseId(), worksheet)
                .filter(live -> member.isStaff() || !live.withdrawn())
                .map(live -> SittingRef.of(member, live))
                .orElseThrow(HttpStatusException::notFound);
    }

    /** For a page, which takes no lock and writes nothing unless it turns out to need to. */
    public <T> T read(SittingRef ref, Function<OpenSitting, T> view) {
        Instant now = clock.instant();
        try {
            return reading.execute(status -> view.apply(records.sitting(ref, LockModeType.NONE)
                    .filter(sitting -> !sitting.isBehind(ref, now))
                    .map(sitting -> new OpenSitting(ref, sitting, records.results(sitting), now, false))
                    .orElseThrow(OpenSitting.LockRequiredException::new)));
        } catch (OpenSitting.LockRequiredException e) {
            return write(ref, view);
        }
    }

    public <T> T write(SittingRef ref, Function<OpenSitting, T> work) {
        Instant now = clock.instant();
        return writing.execute(status -> {
            OpenSitting desk = lock(ref, now);
            T outcome = work.apply(desk);
            recorder.settle(desk);
            return outcome;
        });
    }

    /** Answers with the sitting as the change left it. */
    public Sitting change(SittingRef ref, Consumer<OpenSitting> work) {
        return write(ref, desk -> {
            work.accept(desk);
            return desk.sitting();
        });
    }

    public Sitting catchUp(SittingRef ref) {
        return write(ref, OpenSitting::sitting);
    }

    /** Throws a preview away, so that the next visit gets new problems. */
    public void discard(SittingRef preview) {
        writing.executeWithoutResult(status -> records.sitting(preview, LockModeType.PESSIMISTIC_WRITE)
                .filter(sitting -> !sitting.counts())
                .ifPresent(records::delete));
    }

    private OpenSitting lock(SittingRef ref, Instant now) {
        Sitting sitting = records.sitting(ref, LockModeType.PESSIMISTIC_WRITE).orElseGet(() -> begin(ref));
        if (!sitting.isBehind(ref, now)) {
            return new OpenSitting(ref, sitting, records.results(sitting), now, true);
        }
        // The worksheet may have been edited while this request waited for the lock.
        SittingRef latest = ref.in(worksheets.get(ref.live().id()));
        OpenSitting desk = new OpenSitting(latest, sitting, records.results(sitting), now, true);
        recorder.catchUp(desk);
        return desk;
    }

    private Sitting begin(SittingRef ref) {
        records.lockSeat(ref.enrolmentId());
        return records.sitting(ref, LockModeType.PESSIMISTIC_WRITE).orElseGet(() -> records.add(new Sitting(ref)));
    }
}

package org.tracesheet.attempt;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.account.Refusal;
import org.tracesheet.course.Member;
import org.tracesheet.course.Worksheets;

/** Opens a {@link Desk} in one transaction, brings it up to date first, and records its total afterwards. */
@Component
class Desks {

    private final TransactionTemplate reading;
    private final TransactionTemplate writing;
    private final Records records;
    private final Worksheets worksheets;
    private final Bookkeeper bookkeeper;
    private final Clock clock;

    Desks(
            PlatformTransactionManager transactions,
            Records records,
            Worksheets worksheets,
            Bookkeeper bookkeeper,
            Clock clock) {
        this.reading = new TransactionTemplate(transactions);
        this.reading.setReadOnly(true);
        this.writing = new TransactionTemplate(transactions);
        this.records = records;
        this.worksheets = worksheets;
        this.bookkeeper = bookkeeper;
        this.clock = clock;
    }

    /** A withdrawn worksheet is not found, except by staff. */
    Place place(Member member, String worksheet) {
        return worksheets
                .find(member.courseId(), worksheet)
                .filter(live -> member.isStaff() || !live.withdrawn())
                .map(live -> Place.of(member, live))
                .orElseThrow(Refusal::notFound);
    }

    /** For a page, which takes no lock and writes nothing unless it turns out to need to. */
    <T> T read(Place place, Function<Desk, T> view) {
        Instant now = clock.instant();
        try {
            return reading.execute(status -> view.apply(records.sitting(place, LockModeType.NONE)
                    .filter(sitting -> !sitting.isBehind(place, now))
                    .map(sitting -> new Desk(place, sitting, records.results(sitting), now, false))
                    .orElseThrow(Desk.LockNeeded::new)));
        } catch (Desk.LockNeeded e) {
            return write(place, view);
        }
    }

    <T> T write(Place place, Function<Desk, T> work) {
        Instant now = clock.instant();
        return writing.execute(status -> {
            Desk desk = lock(place, now);
            T outcome = work.apply(desk);
            bookkeeper.settle(desk);
            return outcome;
        });
    }

    /** Answers with the sitting as the change left it. */
    Sitting change(Place place, Consumer<Desk> work) {
        return write(place, desk -> {
            work.accept(desk);
            return desk.sitting();
        });
    }

    Sitting catchUp(Place place) {
        return write(place, Desk::sitting);
    }

    /** Throws a preview away, so that the next visit gets new problems. */
    void discard(Place preview) {
        writing.executeWithoutResult(status -> records.sitting(preview, LockModeType.PESSIMISTIC_WRITE)
                .filter(sitting -> !sitting.counts())
                .ifPresent(records::delete));
    }

    private Desk lock(Place place, Instant now) {
        Sitting sitting = records.sitting(place, LockModeType.PESSIMISTIC_WRITE).orElseGet(() -> begin(place));
        if (!sitting.isBehind(place, now)) {
            return new Desk(place, sitting, records.results(sitting), now, true);
        }
        // The worksheet may have been edited while this request waited for the lock.
        Place latest = place.in(worksheets.get(place.live().id()));
        Desk desk = new Desk(latest, sitting, records.results(sitting), now, true);
        bookkeeper.catchUp(desk);
        return desk;
    }

    private Sitting begin(Place place) {
        records.lockSeat(place.enrolmentId());
        return records.sitting(place, LockModeType.PESSIMISTIC_WRITE).orElseGet(() -> records.add(new Sitting(place)));
    }
}

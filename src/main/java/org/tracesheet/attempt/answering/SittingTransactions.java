package org.tracesheet.attempt.answering;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Member;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.web.HttpStatusException;

/**
 * Runs work on one sitting in one transaction. A write locks the sitting's row, brings it up to date, does the work and
 * records the new total.
 */
@Service
public class SittingTransactions {

    private final TransactionTemplate reading;
    private final TransactionTemplate writing;
    private final SittingRepository sittings;
    private final WorksheetControlRepository controls;
    private final EnrolmentRepository enrolments;
    private final WorksheetService worksheets;
    private final ProblemAssigner assigner;
    private final AnswerService answers;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    SittingTransactions(
            PlatformTransactionManager transactions,
            SittingRepository sittings,
            WorksheetControlRepository controls,
            EnrolmentRepository enrolments,
            WorksheetService worksheets,
            ProblemAssigner assigner,
            AnswerService answers,
            ApplicationEventPublisher events,
            Clock clock) {
        this.reading = new TransactionTemplate(transactions);
        this.reading.setReadOnly(true);
        this.writing = new TransactionTemplate(transactions);
        this.sittings = sittings;
        this.controls = controls;
        this.enrolments = enrolments;
        this.worksheets = worksheets;
        this.assigner = assigner;
        this.answers = answers;
        this.events = events;
        this.clock = clock;
    }

    /** A member's own sitting. A withdrawn worksheet gives a 404, except to staff. */
    public SittingRef ref(Member member, String worksheet) {
        return worksheets
                .find(member.courseId(), worksheet)
                .filter(live -> member.isStaff() || !live.withdrawn())
                .map(live -> SittingRef.of(member, live))
                .orElseThrow(HttpStatusException::notFound);
    }

    /** A student's graded sitting, for staff. */
    public SittingRef gradedRef(long enrolmentId, long worksheetId) {
        Enrolment seat = enrolments.findById(enrolmentId).orElseThrow(HttpStatusException::notFound);
        return SittingRef.of(seat, worksheets.get(worksheetId), true);
    }

    /** For a page. It takes no lock, and is run again as a {@link #write} if it turns out to need a change. */
    public <T> T read(SittingRef ref, Function<OpenSitting, T> view) {
        Instant now = clock.instant();
        try {
            return reading.execute(status -> view.apply(sittings.find(ref, LockModeType.NONE)
                    .filter(entity -> !entity.isOutdated(ref, now))
                    .map(entity -> open(ref, entity, now, false))
                    .orElseThrow(OpenSitting.LockRequiredException::new)));
        } catch (OpenSitting.LockRequiredException e) {
            return write(ref, view);
        }
    }

    public <T> T write(SittingRef ref, Function<OpenSitting, T> work) {
        Instant now = clock.instant();
        return writing.execute(status -> {
            OpenSitting sitting = lock(ref, now);
            T outcome = work.apply(sitting);
            sitting.recordTotal().ifPresent(events::publishEvent);
            return outcome;
        });
    }

    /** A {@link #write} whose work returns nothing. */
    public void change(SittingRef ref, Consumer<OpenSitting> work) {
        write(ref, sitting -> {
            work.accept(sitting);
            return sitting;
        });
    }

    public Sitting catchUp(SittingRef ref) {
        return write(ref, OpenSitting::entity);
    }

    /** Deletes a staff preview, so that the next visit gets new problems. */
    public void discardPreview(SittingRef ref) {
        writing.executeWithoutResult(
                status -> findLocked(ref).filter(entity -> !ref.counts()).ifPresent(sittings::delete));
    }

    private OpenSitting lock(SittingRef ref, Instant now) {
        Sitting entity = findLocked(ref).orElseGet(() -> create(ref));
        if (!entity.isOutdated(ref, now)) {
            return open(ref, entity, now, true);
        }
        // The worksheet may have been edited while this request waited for the lock.
        LiveWorksheet live = worksheets.get(ref.live().id());
        OpenSitting sitting = open(ref.withWorksheet(live), entity, now, true);
        if (!entity.hasVersionOf(live)) {
            assigner.assignQuestions(sitting);
            entity.applyVersion(live);
            answers.recount(sitting);
        }
        if (sitting.deadlines().isRunning() && sitting.phase() == StudentDeadlines.Phase.CLOSED) {
            answers.collectDrafts(sitting, true);
        }
        sitting.recordTotal().ifPresent(events::publishEvent);
        return sitting;
    }

    /** The seat's lock stands in for that of a sitting which does not exist yet. */
    private Sitting create(SittingRef ref) {
        enrolments.lock(ref.enrolmentId());
        return findLocked(ref).orElseGet(() -> sittings.add(new Sitting(ref)));
    }

    private Optional<Sitting> findLocked(SittingRef ref) {
        return sittings.find(ref, LockModeType.PESSIMISTIC_WRITE);
    }

    private OpenSitting open(SittingRef ref, Sitting entity, Instant now, boolean locked) {
        BooleanSupplier released = () -> controls.switches(ref.live().id()).released();
        return new OpenSitting(ref, entity, sittings.results(entity), now, locked, released);
    }
}

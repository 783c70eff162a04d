package org.tracesheet.attempt;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.tracesheet.worksheet.Reveal;

/** Derives what a sitting records from its facts, and says when a score has changed. */
@Component
class Bookkeeper {

    private final Records records;
    private final Dealer dealer;
    private final Answering answering;
    private final Controls controls;
    private final ApplicationEventPublisher events;

    Bookkeeper(
            Records records, Dealer dealer, Answering answering, Controls controls, ApplicationEventPublisher events) {
        this.records = records;
        this.dealer = dealer;
        this.answering = answering;
        this.controls = controls;
        this.events = events;
    }

    /** Follows an edit, and ends an exam whose time is up. */
    void catchUp(Desk desk) {
        int version = desk.place().live().version();
        if (!desk.sitting().follows(version)) {
            dealer.lineUp(desk);
            desk.sitting().follow(desk.sheet(), version);
            recount(desk);
        }
        if (desk.terms().isRunning() && desk.phase() == Terms.Phase.CLOSED) {
            answering.collect(desk, true);
        }
        settle(desk);
    }

    /** For when the rules or the due time have changed. */
    void recount(Desk desk) {
        desk.questions().stream()
                .filter(QuestionResult::isAttempted)
                .forEach(result -> result.recount(records.submissions(result), desk.terms()));
    }

    void settle(Desk desk) {
        Sitting sitting = desk.sitting();
        ScoreChanged before = score(sitting);
        sitting.total(desk.questions(), controls.disclosure(desk).showsTotal());
        sitting.sleep(nextChange(desk).orElse(null), desk.terms().isRunning());
        ScoreChanged after = score(sitting);
        boolean anyWork =
                Stream.of(before, after).anyMatch(score -> score.standing().state() != Standing.State.NO_WORK);
        if (sitting.counts() && desk.rules().mode().counts() && anyWork && !after.equals(before)) {
            events.publishEvent(after);
        }
    }

    /** The first moment at which time alone ends an exam or shows a score. */
    private static Optional<Instant> nextChange(Desk desk) {
        Terms terms = desk.terms();
        boolean showsAtClose =
                !desk.sitting().isShown() && desk.rules().showMarks().compareTo(Reveal.AFTER_DUE) <= 0;
        Optional<Instant> last = terms.isRunning()
                ? terms.ends().map(end -> end.plus(Terms.GRACE))
                : terms.closes().filter(close -> showsAtClose && !desk.now().isAfter(close));
        return last.map(moment -> moment.plusMillis(1));
    }

    private static ScoreChanged score(Sitting sitting) {
        return new ScoreChanged(sitting.enrolmentId(), sitting.worksheetId(), sitting.standing(), sitting.isShown());
    }
}

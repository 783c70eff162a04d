package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.worksheet.Worksheet;

/** One person's go at one worksheet, with its total. The migration explains the columns. */
@Entity
class Sitting {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    private long enrolmentId;
    private long worksheetId;
    private boolean counts;
    private @Nullable Instant started;
    private @Nullable Instant handedIn;
    private boolean timedOut;
    private @Nullable Instant extendedDue;
    private int extraMinutes;
    private @Nullable BigDecimal overridePoints;
    private boolean excused;
    private int version;

    @Enumerated(EnumType.STRING)
    private Standing.State state = Standing.State.NO_WORK;

    private BigDecimal points = BigDecimal.ZERO;
    private BigDecimal outOf = BigDecimal.ZERO;
    private boolean shown;
    private int answered;
    private boolean running;
    private @Nullable Instant wakes;

    protected Sitting() {}

    Sitting(Place place) {
        enrolmentId = place.enrolmentId();
        worksheetId = place.live().id();
        counts = place.counts();
    }

    long id() {
        return id;
    }

    long enrolmentId() {
        return enrolmentId;
    }

    long worksheetId() {
        return worksheetId;
    }

    boolean counts() {
        return counts;
    }

    boolean timedOut() {
        return timedOut;
    }

    boolean isShown() {
        return shown;
    }

    int answered() {
        return answered;
    }

    Standing standing() {
        return new Standing(state, points, outOf);
    }

    Extension extension() {
        return new Extension(extendedDue, extraMinutes);
    }

    Terms terms(Place place) {
        return place.terms(extension(), started, handedIn);
    }

    /** Whether an edit, a release or the clock has overtaken what is recorded here. */
    boolean isBehind(Place place, Instant now) {
        return !follows(place.live().version())
                || (wakes != null && !wakes.isAfter(now))
                || (running && terms(place).phase(now) == Terms.Phase.CLOSED);
    }

    void start(Instant now) {
        started = now;
    }

    void handIn(Instant at, boolean timedOut) {
        handedIn = at;
        this.timedOut = timedOut;
    }

    /** An exam that has ended opens again if a new extension leaves time for it. */
    void extend(Extension extension, Place place, Instant now) {
        boolean grantsTime = !extension.equals(extension()) && !extension.equals(Extension.NONE);
        extendedDue = extension.due();
        extraMinutes = extension.minutes();
        if (grantsTime && place.terms(extension, started, null).phase(now) == Terms.Phase.OPEN) {
            handedIn = null;
            timedOut = false;
        }
    }

    Adjustment adjustment() {
        return new Adjustment(overridePoints, excused);
    }

    void adjust(Adjustment adjustment) {
        overridePoints = adjustment.override();
        excused = adjustment.excused();
    }

    boolean follows(int liveVersion) {
        return version == liveVersion;
    }

    void follow(Worksheet sheet, int version) {
        if (overridePoints != null) {
            overridePoints = Standing.rescale(overridePoints, outOf, sheet.points());
        }
        this.version = version;
    }

    void total(List<QuestionResult> results, boolean shown) {
        Standing total = Standing.sum(
                        results.stream().map(QuestionResult::standing).toList())
                .adjusted(overridePoints, excused);
        state = total.state();
        points = total.points();
        outOf = total.outOf();
        answered = (int) results.stream().filter(QuestionResult::isAttempted).count();
        this.shown = shown;
    }

    void sleep(@Nullable Instant until, boolean running) {
        wakes = until;
        this.running = running;
    }
}

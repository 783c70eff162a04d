package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.StudentDeadlines.Phase;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.course.publishing.LiveWorksheet;

/** One person's go at one worksheet, with its total. {@code V4__attempt.sql} explains the columns. */
@Entity
public class Sitting extends BaseEntity {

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
    private ScoreState state = ScoreState.NO_WORK;

    private BigDecimal points = BigDecimal.ZERO;
    private BigDecimal outOf = BigDecimal.ZERO;
    private boolean shown;
    private int answered;
    private boolean running;
    private @Nullable Instant wakes;

    protected Sitting() {}

    public Sitting(SittingRef ref) {
        enrolmentId = ref.enrolmentId();
        worksheetId = ref.live().id();
        counts = ref.counts();
    }

    public long enrolmentId() {
        return enrolmentId;
    }

    public boolean matches(SittingRef ref) {
        return worksheetId == ref.live().id() && counts == ref.counts();
    }

    public boolean timedOut() {
        return timedOut;
    }

    /** Whether the student may see the total. */
    public boolean isShown() {
        return shown;
    }

    public int answered() {
        return answered;
    }

    public RecordedScore total() {
        return new RecordedScore(state, points, outOf);
    }

    public TimeExtension extension() {
        return new TimeExtension(extendedDue, extraMinutes);
    }

    public StudentDeadlines deadlines(SittingRef ref) {
        return ref.deadlines(extension(), started, handedIn);
    }

    /** Whether an edit, a release or the passing of time has made the derived columns out of date. */
    public boolean isOutdated(SittingRef ref, Instant now) {
        return !hasVersionOf(ref.live())
                || (wakes != null && !wakes.isAfter(now))
                || (running && deadlines(ref).phase(now) == Phase.CLOSED);
    }

    public void start(Instant now) {
        started = now;
    }

    public void handIn(Instant at, boolean timedOut) {
        handedIn = at;
        this.timedOut = timedOut;
    }

    /** An exam that has ended opens again if a new extension leaves time for it. */
    public void extend(TimeExtension extension, SittingRef ref, Instant now) {
        boolean grantsTime = !extension.equals(extension()) && !extension.equals(TimeExtension.NONE);
        extendedDue = extension.due();
        extraMinutes = extension.minutes();
        if (grantsTime && ref.deadlines(extension, started, null).phase(now) == Phase.OPEN) {
            handedIn = null;
            timedOut = false;
        }
    }

    public Adjustment adjustment() {
        return new Adjustment(overridePoints, excused);
    }

    public void adjust(Adjustment adjustment) {
        overridePoints = adjustment.override();
        excused = adjustment.excused();
    }

    /** Whether its questions and total were derived from the worksheet's live version. */
    public boolean hasVersionOf(LiveWorksheet live) {
        return version == live.version();
    }

    /** An override keeps its share of the worksheet's points. */
    public void applyVersion(LiveWorksheet live) {
        if (overridePoints != null) {
            overridePoints = RecordedScore.rescale(
                    overridePoints, outOf, live.worksheet().points());
        }
        version = live.version();
    }

    void recordTotal(List<QuestionResult> results, boolean shown) {
        List<RecordedScore> scores =
                results.stream().map(QuestionResult::recordedScore).toList();
        RecordedScore total = RecordedScore.sum(scores).adjusted(overridePoints, excused);
        state = total.state();
        points = total.points();
        outOf = total.outOf();
        answered = (int) results.stream().filter(QuestionResult::isAttempted).count();
        this.shown = shown;
    }

    /** Sets when the scheduler must bring it up to date, even if nobody asks for it. */
    void scheduleUpdate(@Nullable Instant at, boolean running) {
        wakes = at;
        this.running = running;
    }

    ScoreChangedEvent toEvent() {
        return new ScoreChangedEvent(enrolmentId, worksheetId, total(), shown);
    }
}

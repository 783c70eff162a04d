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
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.attempt.rules.TimeExtension;
import org.tracesheet.worksheet.Worksheet;

/** One person's go at one worksheet, with its total. The migration explains the columns. */
@Entity
public class Sitting {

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
    private RecordedScore.ScoreState state = RecordedScore.ScoreState.NO_WORK;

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

    public long id() {
        return id;
    }

    public long enrolmentId() {
        return enrolmentId;
    }

    public long worksheetId() {
        return worksheetId;
    }

    public boolean counts() {
        return counts;
    }

    public boolean timedOut() {
        return timedOut;
    }

    public boolean isShown() {
        return shown;
    }

    public int answered() {
        return answered;
    }

    public RecordedScore standing() {
        return new RecordedScore(state, points, outOf);
    }

    public TimeExtension extension() {
        return new TimeExtension(extendedDue, extraMinutes);
    }

    public StudentDeadlines terms(SittingRef ref) {
        return ref.terms(extension(), started, handedIn);
    }

    /** Whether an edit, a release or the clock has overtaken what is recorded here. */
    public boolean isBehind(SittingRef ref, Instant now) {
        return !follows(ref.live().version())
                || (wakes != null && !wakes.isAfter(now))
                || (running && terms(ref).phase(now) == StudentDeadlines.Phase.CLOSED);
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
        if (grantsTime && ref.terms(extension, started, null).phase(now) == StudentDeadlines.Phase.OPEN) {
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

    public boolean follows(int liveVersion) {
        return version == liveVersion;
    }

    public void follow(Worksheet sheet, int version) {
        if (overridePoints != null) {
            overridePoints = RecordedScore.rescale(overridePoints, outOf, sheet.points());
        }
        this.version = version;
    }

    public void total(List<QuestionResult> results, boolean shown) {
        RecordedScore total = RecordedScore.sum(
                        results.stream().map(QuestionResult::standing).toList())
                .adjusted(overridePoints, excused);
        state = total.state();
        points = total.points();
        outOf = total.outOf();
        answered = (int) results.stream().filter(QuestionResult::isAttempted).count();
        this.shown = shown;
    }

    public void sleep(@Nullable Instant until, boolean running) {
        wakes = until;
        this.running = running;
    }
}

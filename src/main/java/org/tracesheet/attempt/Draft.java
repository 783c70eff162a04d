package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;

/** The newest answer typed for a problem, submitted or not. */
@Entity
public class Draft {

    /** How far a browser's estimate of the server's time may run ahead. */
    private static final Duration MAX_CLOCK_DRIFT = Duration.ofSeconds(5);

    @Id
    private long handoutId;

    private String typed = "{}";
    private long stamp;
    /** Whether it has changed since it was last submitted. */
    private boolean unsent;

    private @Nullable Instant changed;

    protected Draft() {}

    public Draft(long handoutId) {
        this.handoutId = handoutId;
    }

    long handoutId() {
        return handoutId;
    }

    public RawAnswer typed() {
        return RawAnswer.read(Json.parse(typed));
    }

    /** When it was typed, in milliseconds, by the browser's estimate of the server's time. */
    public long stamp() {
        return stamp;
    }

    /** When the server took the last change to it; {@code now} for an old draft that has no such record. */
    public Instant changedOr(Instant now) {
        return changed == null ? now : changed;
    }

    /** Whether it holds an answer that has not been submitted. */
    public boolean isUnsent() {
        return unsent;
    }

    /** Takes an autosave, unless something else was typed later. Returns whether the draft now holds that answer. */
    public boolean offer(RawAnswer offered, long typedAt, Instant now) {
        if (typedAt < stamp) {
            return offered.equals(typed());
        }
        long latestPossible = now.plus(MAX_CLOCK_DRIFT).toEpochMilli();
        write(offered, Math.max(stamp, Math.min(typedAt, latestPossible)), now);
        return true;
    }

    /** For a press of Save or Submit, which is newer than any autosave still on its way. */
    public void replace(RawAnswer sent, Instant now) {
        write(sent, Math.max(stamp + 1, now.toEpochMilli()), now);
    }

    public void markSent() {
        unsent = false;
    }

    private void write(RawAnswer newer, long typedAt, Instant now) {
        String json = newer.json().toString();
        if (!json.equals(typed)) {
            typed = json;
            unsent = !newer.isBlank();
            changed = now;
        }
        stamp = typedAt;
    }
}

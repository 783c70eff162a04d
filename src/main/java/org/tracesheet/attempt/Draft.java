package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;

/** The newest thing typed for a problem, submitted or not. */
@Entity
public class Draft {

    /** How far a browser's idea of the server's time may run ahead. */
    private static final Duration DRIFT = Duration.ofSeconds(5);

    @Id
    private long handoutId;

    private String typed = "{}";
    private long stamp;
    private boolean unsent;
    private @Nullable Instant changed;

    protected Draft() {}

    public Draft(long handoutId) {
        this.handoutId = handoutId;
    }

    public long handoutId() {
        return handoutId;
    }

    public RawAnswer typed() {
        return RawAnswer.read(Json.parse(typed));
    }

    public long stamp() {
        return stamp;
    }

    /** When the server took the last change to it, if that was recorded. */
    public Optional<Instant> changed() {
        return Optional.ofNullable(changed);
    }

    /** Whether it holds an answer that has not been submitted. */
    public boolean isUnsent() {
        return unsent;
    }

    /** Takes what was typed at {@code typedAt}, unless something else was typed later. Says whether it is kept. */
    public boolean offer(RawAnswer offered, long typedAt, Instant now) {
        if (typedAt < stamp) {
            return offered.equals(typed());
        }
        write(offered, Math.max(stamp, Math.min(typedAt, now.plus(DRIFT).toEpochMilli())), now);
        return true;
    }

    /** For a form that is sent by hand, which is newer than any save still on its way. */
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

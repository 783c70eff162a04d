package org.tracesheet.attempt;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.tracesheet.exercise.Json;
import org.tracesheet.exercise.Typed;

/** The newest thing typed for a problem, submitted or not. */
@Entity
class Draft {

    /** How far a browser's idea of the server's time may run ahead. */
    private static final Duration DRIFT = Duration.ofSeconds(5);

    @Id
    private long handoutId;

    private String typed = "{}";
    private long stamp;
    private boolean unsent;

    protected Draft() {}

    Draft(long handoutId) {
        this.handoutId = handoutId;
    }

    long handoutId() {
        return handoutId;
    }

    Typed typed() {
        return Typed.read(Json.parse(typed));
    }

    long stamp() {
        return stamp;
    }

    /** Whether it holds an answer that has not been submitted. */
    boolean isUnsent() {
        return unsent;
    }

    /** Takes what was typed at {@code typedAt}, unless something else was typed later. Says whether it is kept. */
    boolean offer(Typed offered, long typedAt, Instant now) {
        if (typedAt < stamp) {
            return offered.equals(typed());
        }
        write(offered, Math.max(stamp, Math.min(typedAt, now.plus(DRIFT).toEpochMilli())));
        return true;
    }

    /** For a form that is sent by hand, which is newer than any save still on its way. */
    void replace(Typed sent, Instant now) {
        write(sent, Math.max(stamp + 1, now.toEpochMilli()));
    }

    void markSent() {
        unsent = false;
    }

    private void write(Typed newer, long at) {
        String json = newer.json().toString();
        unsent = !newer.isBlank() && (unsent || !json.equals(typed));
        typed = json;
        stamp = at;
    }
}

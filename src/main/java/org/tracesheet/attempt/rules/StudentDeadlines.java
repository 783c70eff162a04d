package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.worksheet.rules.Mode;
import org.tracesheet.worksheet.rules.WorksheetRules;

/**
 * The times that hold for one person on one worksheet. A preview has no opening time, due time or access code.
 *
 * @param extraTime what the length of an exam is multiplied by
 */
public record StudentDeadlines(
        WorksheetRules rules,
        BigDecimal extraTime,
        boolean preview,
        TimeExtension extension,
        @Nullable Instant started,
        @Nullable Instant handedIn) {

    /** What is typed in an exam's last second needs a moment to arrive. */
    public static final Duration GRACE = Duration.ofSeconds(5);

    public enum Phase {
        NOT_OPEN,
        /** An exam that can be started. */
        READY,
        OPEN,
        CLOSED
    }

    public Phase phase(Instant now) {
        if (isExam() && started != null) {
            return handedIn != null || isAfter(now.minus(GRACE), ends()) ? Phase.CLOSED : Phase.OPEN;
        }
        if (opens().filter(now::isBefore).isPresent()) {
            return Phase.NOT_OPEN;
        }
        if (isAfter(now, closes())) {
            return Phase.CLOSED;
        }
        return isExam() ? Phase.READY : Phase.OPEN;
    }

    public boolean isExam() {
        return rules.mode() == Mode.EXAM;
    }

    /** Whether an exam has been started, and its drafts have not been collected. */
    public boolean isRunning() {
        return isExam() && started != null && handedIn == null;
    }

    Optional<Instant> opens() {
        return preview ? Optional.empty() : rules.opens();
    }

    /** Extra time moves an exam's due time too, or it would be lost to whoever sits with the class. */
    public Optional<Instant> due() {
        Instant granted = extension.due();
        return rules.due()
                .filter(due -> !preview)
                .map(due -> due.plus(allowance()))
                .map(due -> granted != null && granted.isAfter(due) ? granted : due);
    }

    /** The end of late work. */
    public Optional<Instant> closes() {
        return due().map(due -> due.plus(rules.late().window()));
    }

    public Optional<String> accessCode() {
        return preview ? Optional.empty() : rules.accessCode();
    }

    public Optional<Duration> limit() {
        return rules.timeLimit().map(limit -> limit.plus(allowance()));
    }

    /** The last moment to answer: when the time limit runs out or the worksheet closes, whichever is first. */
    public Optional<Instant> ends() {
        Optional<Instant> outOfTime = Optional.ofNullable(started).flatMap(start -> limit().map(start::plus));
        return Stream.concat(outOfTime.stream(), closes().stream()).min(Comparator.naturalOrder());
    }

    /** The time that work is taken to arrive at: within the grace, or with the server down, the end. */
    public Instant notPastTheEnd(Instant now) {
        return ends().filter(now::isAfter).orElse(now);
    }

    public BigDecimal creditAt(Instant submitted) {
        return due().map(due -> rules.late().creditAfter(Duration.between(due, submitted)))
                .orElse(BigDecimal.ONE);
    }

    /** An exam with no time limit is as long as it is open. */
    private Duration allowance() {
        if (!isExam()) {
            return Duration.ZERO;
        }
        Duration length = rules.timeLimit()
                .or(() -> rules.opens().flatMap(opens -> rules.due().map(due -> Duration.between(opens, due))))
                .orElse(Duration.ZERO);
        BigDecimal extra = extraTime.subtract(BigDecimal.ONE).multiply(BigDecimal.valueOf(length.toSeconds()));
        return Duration.ofSeconds(extra.longValue()).plusMinutes(extension.minutes());
    }

    private static boolean isAfter(Instant now, Optional<Instant> end) {
        return end.filter(now::isAfter).isPresent();
    }
}

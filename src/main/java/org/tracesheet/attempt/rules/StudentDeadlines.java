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
 * One student's opening time, due time, time limit and late penalty on one worksheet, with their extensions applied.
 *
 * @param extraTime the factor by which the length of an exam is multiplied
 * @param preview a staff preview has no opening time, due time or access code
 */
public record StudentDeadlines(
        WorksheetRules rules,
        BigDecimal extraTime,
        boolean preview,
        TimeExtension extension,
        @Nullable Instant started,
        @Nullable Instant handedIn) {

    /** How long an exam still takes answers after its end: what is typed in the last second needs time to arrive. */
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
            boolean outOfTime = ends().filter(now.minus(GRACE)::isAfter).isPresent();
            return handedIn != null || outOfTime ? Phase.CLOSED : Phase.OPEN;
        }
        if (opens().filter(now::isBefore).isPresent()) {
            return Phase.NOT_OPEN;
        }
        if (hasClosed(now)) {
            return Phase.CLOSED;
        }
        return isExam() ? Phase.READY : Phase.OPEN;
    }

    public boolean isExam() {
        return rules.mode() == Mode.EXAM;
    }

    /** Whether an exam has been started, and its drafts have not been collected yet. */
    public boolean isRunning() {
        return isExam() && started != null && handedIn == null;
    }

    Optional<Instant> opens() {
        return preview ? Optional.empty() : rules.opens();
    }

    /** Extra time moves an exam's due time too, or a student who starts with the class could not use it. */
    public Optional<Instant> due() {
        Instant granted = extension.due();
        return rules.due()
                .filter(due -> !preview)
                .map(due -> due.plus(addedExamTime()))
                .map(due -> granted != null && granted.isAfter(due) ? granted : due);
    }

    /** The end of the late window. */
    public Optional<Instant> closes() {
        return due().map(due -> due.plus(rules.late().window()));
    }

    public boolean hasClosed(Instant now) {
        return closes().filter(now::isAfter).isPresent();
    }

    public Optional<String> accessCode() {
        return preview ? Optional.empty() : rules.accessCode();
    }

    public Optional<Duration> timeLimit() {
        return rules.timeLimit().map(limit -> limit.plus(addedExamTime()));
    }

    /** The last moment to answer: when the time limit runs out or the worksheet closes, whichever is first. */
    public Optional<Instant> ends() {
        Optional<Instant> outOfTime =
                Optional.ofNullable(started).flatMap(start -> timeLimit().map(start::plus));
        return Stream.concat(outOfTime.stream(), closes().stream()).min(Comparator.naturalOrder());
    }

    /** Work stored after the end, in the grace period or because the server was down, is dated at the end. */
    public Instant notPastTheEnd(Instant now) {
        return ends().filter(now::isAfter).orElse(now);
    }

    /** The share of its score that work keeps after the late penalty. {@code LatePolicy} has the formula. */
    public BigDecimal creditAfterLatePenalty(Instant submitted) {
        return due().map(due -> rules.late().creditAfter(Duration.between(due, submitted)))
                .orElse(BigDecimal.ONE);
    }

    /** From the extra-time factor and the extension's minutes. An exam with no time limit is as long as it is open. */
    private Duration addedExamTime() {
        if (!isExam()) {
            return Duration.ZERO;
        }
        Duration length = rules.timeLimit()
                .or(() -> rules.opens().flatMap(opens -> rules.due().map(due -> Duration.between(opens, due))))
                .orElse(Duration.ZERO);
        BigDecimal extra = extraTime.subtract(BigDecimal.ONE).multiply(BigDecimal.valueOf(length.toSeconds()));
        return Duration.ofSeconds(extra.longValue()).plusMinutes(extension.minutes());
    }
}

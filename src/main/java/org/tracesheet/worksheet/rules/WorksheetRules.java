package org.tracesheet.worksheet.rules;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * How a worksheet is taken and scored, with the defaults of its mode filled in.
 *
 * @param attempts for each question that sets no number of its own; may be {@link #UNLIMITED}
 * @param freshProblems whether each attempt at a generated question gets a new problem
 * @param showSolutions never earlier than {@code showMarks}
 * @param timeLimit only an exam has one
 * @param accessCode only an exam has one
 * @param carryCredit what a carried error earns, from 0 to 1
 */
public record WorksheetRules(
        Mode mode,
        Optional<Instant> opens,
        Optional<Instant> due,
        LatePolicy late,
        int attempts,
        Scoring scoring,
        boolean freshProblems,
        boolean shuffle,
        Reveal showMarks,
        Reveal showSolutions,
        Optional<Duration> timeLimit,
        Optional<String> accessCode,
        BigDecimal carryCredit) {

    public static final int UNLIMITED = Integer.MAX_VALUE;
}

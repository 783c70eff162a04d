package org.tracesheet.attempt.rules;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Tally;
import org.tracesheet.language.BadInputException;

/**
 * What staff have put in place of a student's own score, for a question or a whole worksheet.
 *
 * @param override points; they keep their share of the maximum if an edit changes that
 * @param excused wins over an override
 */
public record Adjustment(@Nullable BigDecimal override, boolean excused) {

    private static final BigDecimal MAX_POINTS = BigDecimal.valueOf(1_000_000);

    public Adjustment {
        if (override != null
                && (override.signum() < 0
                        || override.compareTo(MAX_POINTS) > 0
                        || override.stripTrailingZeros().scale() > Tally.SCALE)) {
            throw new BadInputException("attempt.override.bad", MAX_POINTS, Tally.SCALE);
        }
        override = override == null ? null : RecordedScore.roundDown(override);
    }
}

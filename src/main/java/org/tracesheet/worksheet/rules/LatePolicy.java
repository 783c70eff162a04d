package org.tracesheet.worksheet.rules;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * The late penalty: what late work is worth. It is measured from the due time, so it moves with a student's extension.
 * Stored worksheets are read again by the present code, so a new rule needs a new key in {@link RulesReader}.
 *
 * @param window how long after the due time work is still taken
 * @param credit the share of its score that late work keeps, from 0 to 1
 * @param dailyPenalty the share lost, on top of that, for each 24 hours begun
 */
public record LatePolicy(Duration window, BigDecimal credit, BigDecimal dailyPenalty) {

    public static final LatePolicy NONE = new LatePolicy(Duration.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    /** The share of its score kept by work handed in so long after the due time: 1 on time, 0 past the window. */
    public BigDecimal creditAfter(Duration lateness) {
        if (lateness.isNegative() || lateness.isZero()) {
            return BigDecimal.ONE;
        }
        if (lateness.compareTo(window) > 0) {
            return BigDecimal.ZERO;
        }
        long daysBegun = lateness.minusNanos(1).toDays() + 1;
        return credit.subtract(dailyPenalty.multiply(BigDecimal.valueOf(daysBegun)))
                .max(BigDecimal.ZERO);
    }
}

package org.tracesheet.gradebook.export;

import java.math.BigDecimal;

/** One cell of a grade table: points, or the reason why there are none. */
public sealed interface Score {

    static Score of(BigDecimal points) {
        return new Points(points);
    }

    record Points(BigDecimal value) implements Score {

        /** Every digit, with a decimal point, and no exponent, grouping or trailing zeros. */
        String digits() {
            return value.stripTrailingZeros().toPlainString();
        }
    }

    enum Absent implements Score {
        NO_WORK,
        EXCUSED,
        WAITING
    }
}

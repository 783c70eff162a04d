package org.tracesheet.gradebook.export.file;

import java.math.BigDecimal;

/** One cell of a grade table: points, or the reason why there are none. */
public sealed interface ExportScore {

    static ExportScore of(BigDecimal points) {
        return new ExportPoints(points);
    }

    record ExportPoints(BigDecimal value) implements ExportScore {

        /** Every digit, with a decimal point, and no exponent, grouping or trailing zeros. */
        public String digits() {
            return value.stripTrailingZeros().toPlainString();
        }
    }

    enum Absent implements ExportScore {
        NO_WORK,
        EXCUSED,
        WAITING
    }
}

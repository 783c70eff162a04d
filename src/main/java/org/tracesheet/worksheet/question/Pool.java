package org.tracesheet.worksheet.question;

import java.math.BigDecimal;
import java.util.List;

/** Questions of equal points, of which each student gets {@code pick}. A lone question is a pool of one. */
public record Pool(int pick, List<Question> from) {

    /** What each student can earn here. */
    public BigDecimal points() {
        return from.get(0).points().multiply(BigDecimal.valueOf(pick));
    }
}

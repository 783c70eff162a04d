package org.tracesheet.view.html;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A score as a percentage. It rounds down, so that only a perfect score shows as 100%. */
public final class Percent {

    private Percent() {}

    public static String of(BigDecimal score) {
        return score.movePointRight(2).setScale(0, RoundingMode.FLOOR).toPlainString() + "%";
    }
}

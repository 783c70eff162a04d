package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import org.tracesheet.language.BadInputException;

/** Points as they are written and typed. */
public final class Points {

    private static final int SHOWN_DECIMALS = 2;

    private Points() {}

    /** With no trailing zeros, and no exponent either. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** For a page. It rounds down, so that only a perfect score looks like its maximum. */
    static String shown(BigDecimal points, BigDecimal outOf) {
        return plain(points.setScale(Math.max(SHOWN_DECIMALS, outOf.scale()), RoundingMode.FLOOR))
                .toPlainString();
    }

    /** Takes a decimal point or a decimal comma. */
    public static BigDecimal read(String typed) {
        String number =
                Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().replace(',', '.');
        if (!number.matches("\\d{1,7}(\\.\\d{0,4})?|\\.\\d{1,4}")) {
            throw new BadInputException("gradebook.number.bad");
        }
        return new BigDecimal(number);
    }
}

package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import org.tracesheet.language.BadInputException;

/** Formats and parses numbers of points. */
public final class Points {

    private static final int SHOWN_DECIMALS = 2;

    private Points() {}

    /** The same number with no trailing zeros and no exponent. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()), RoundingMode.UNNECESSARY);
    }

    /** For a page. It rounds down, so that only a perfect score looks like its maximum. */
    static String format(BigDecimal points, BigDecimal outOf) {
        int decimals = Math.max(SHOWN_DECIMALS, outOf.scale());
        return plain(points.setScale(decimals, RoundingMode.FLOOR)).toPlainString();
    }

    /** Takes a decimal point or a decimal comma. */
    public static BigDecimal parse(String typed) {
        String number =
                Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().replace(',', '.');
        if (!number.matches("\\d{1,7}(\\.\\d{0,4})?|\\.\\d{1,4}")) {
            throw new BadInputException("gradebook.number.bad");
        }
        return new BigDecimal(number);
    }
}

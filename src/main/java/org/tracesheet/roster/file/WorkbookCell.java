package org.tracesheet.roster.file;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Formats a cell as Excel shows it. An id is often a number whose leading zeros are only in its format. */
final class WorkbookCell {

    private static final int EXCEL_DIGITS = 15;
    private static final Pattern PIECE = Pattern.compile("\"[^\"]*\"|\\\\.|.");

    private WorkbookCell() {}

    static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal value)) {
            return cell.getText();
        }
        if (value.precision() > 2 * EXCEL_DIGITS || Math.abs((long) value.scale()) > 2 * EXCEL_DIGITS) {
            return value.toString();
        }
        BigDecimal number = value.stripTrailingZeros();
        if (number.precision() - number.scale() > EXCEL_DIGITS) {
            // Excel has already rounded it. In this form it is refused as an id.
            return String.format(Locale.ROOT, "%E", number);
        }
        String format = cell.getDataFormatString();
        boolean whole = number.scale() <= 0 && number.signum() >= 0;
        return whole && format != null ? padded(number.toPlainString(), format) : number.toPlainString();
    }

    /** Applies a format of zeros and fixed text, such as {@code 00000000} or {@code "S"000\-000}, and no other. */
    private static String padded(String digits, String format) {
        String mask = format.split(";", -1)[0].replaceAll("_.", "");
        if (mask.length() > 40 || !mask.matches("(\"[^\"]*\"|\\\\.|[0 -])+")) {
            return digits;
        }
        List<String> pieces =
                PIECE.matcher(mask).results().map(MatchResult::group).toList();
        int places = Collections.frequency(pieces, "0");
        if (places == 0) {
            return digits;
        }
        String filled = "0".repeat(Math.max(0, places - digits.length())) + digits;
        StringBuilder shown = new StringBuilder();
        int used = 0;
        for (String piece : pieces) {
            if (piece.equals("0")) {
                int end = filled.length() - --places;
                shown.append(filled, used, end);
                used = end;
            } else {
                shown.append(piece.replaceAll("^[\"\\\\]|\"$", ""));
            }
        }
        return shown.toString();
    }
}

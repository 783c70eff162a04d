package org.tracesheet.textfile;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell that only looks like a formula. */
public final class CsvFormulas {

    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|[\\t\\r]");
    private static final Pattern QUOTED_BY_FORMULA = Pattern.compile("=\"(.*)\"");

    private CsvFormulas() {}

    public static boolean looksLikeOne(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    public static String asText(String text) {
        return looksLikeOne(text) ? "'" + text : text;
    }

    /** Undoes {@link #asText}, and the other ways in which programs protect a cell: {@code '007} and {@code ="007"}. */
    public static String unwrap(String cell) {
        var quoted = QUOTED_BY_FORMULA.matcher(cell);
        if (quoted.matches()) {
            return quoted.group(1).replace("\"\"", "\"");
        }
        boolean marked = cell.startsWith("'") && (looksLikeOne(cell.substring(1)) || cell.matches("'\\d+"));
        return marked ? cell.substring(1) : cell;
    }
}

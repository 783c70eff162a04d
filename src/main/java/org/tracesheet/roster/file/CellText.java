package org.tracesheet.roster.file;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tracesheet.textfile.ExcelCsv;

/** Cleans the text of a cell of what typing, pasting and other programs add to it. */
public final class CellText {

    /** Leaves out the zero-width joiners, which Persian and Indic names are spelt with. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF]");

    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern EMAIL = Pattern.compile("[^\\s@,;:<>()\\[\\]\"\\\\]+@[\\p{L}\\p{N}][\\p{L}\\p{N}.-]*");
    private static final Pattern BRACKETED = Pattern.compile("[^<>]*<([^<>]+)>");
    private static final Set<String> PLACEHOLDERS = Set.of("-", "–", "—", "n/a", "nan", "null", "\\n");

    private CellText() {}

    public static String tidy(String cell) {
        String visible = INVISIBLE.matcher(cell).replaceAll("");
        String spaced = SPACE.matcher(visible).replaceAll(" ").strip();
        return Normalizer.normalize(ExcelCsv.unescape(spaced), Normalizer.Form.NFC)
                .strip();
    }

    /** Cleans an id or a username: full-width digits become ASCII, 71.0 becomes 71, and “n/a” becomes empty. */
    public static String key(String cell) {
        String key = Normalizer.normalize(tidy(cell), Normalizer.Form.NFKC).replaceFirst("^(\\d+)\\.0$", "$1");
        return PLACEHOLDERS.contains(key.toLowerCase(Locale.ROOT)) ? "" : key;
    }

    /** The address in {@code mailto:a@b.edu} or {@code Ann <a@b.edu>}, in lower case. */
    public static String email(String cell) {
        String text = key(cell).toLowerCase(Locale.ROOT);
        Matcher bracketed = BRACKETED.matcher(text);
        return (bracketed.matches() ? bracketed.group(1) : text).replaceAll("^mailto:|[;,]$", "");
    }

    /** For quoting in a message. */
    public static String shorten(String value) {
        return value.length() <= 40 ? value : value.substring(0, 39) + "…";
    }

    public static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches() && !text.contains("..") && !text.endsWith(".");
    }
}

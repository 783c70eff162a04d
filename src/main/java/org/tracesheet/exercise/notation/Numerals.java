package org.tracesheet.exercise.notation;

import java.text.Normalizer;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tracesheet.algorithm.EditCosts;
import tools.jackson.databind.JsonNode;

/** Reads whole numbers in the many ways that people type and paste them, and prints them. */
public final class Numerals {

    public static final int INFINITY = EditCosts.INFINITY;

    /** Larger numbers are all equally wrong, and this one leaves room for a rule to add to it. */
    private static final int HUGE = 100_000_000;

    private static final Pattern WHOLE = Pattern.compile("([+-]?) ?(\\p{Nd}+)(\\.0*)?");
    private static final Pattern INFINITE = Pattern.compile("\\+?(∞|inf|infinity|oo)", Pattern.CASE_INSENSITIVE);
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
    static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private Numerals() {}

    public static OptionalInt read(String typed) {
        // Nearly every cell of a table is blank or one digit, and needs no regular expression.
        if (typed.isEmpty()) {
            return OptionalInt.empty();
        }
        if (typed.length() == 1 && typed.charAt(0) >= '0' && typed.charAt(0) <= '9') {
            return OptionalInt.of(typed.charAt(0) - '0');
        }
        String text = plain(typed);
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            return INFINITE.matcher(text).matches() ? OptionalInt.of(INFINITY) : OptionalInt.empty();
        }
        int size = whole.group(2)
                .codePoints()
                .reduce(0, (sum, digit) -> Math.min(HUGE, sum * 10 + Character.digit(digit, 10)));
        return OptionalInt.of(whole.group(1).equals("-") ? -size : size);
    }

    /** The text with full-width forms, dashes and odd spaces made plain. */
    public static String plain(String typed) {
        if (typed.chars().allMatch(symbol -> symbol < 0x80)) {
            return typed.strip(); // ASCII is plain already, and normalising is slow
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC))
                .replaceAll("");
        return DASH.matcher(visible).replaceAll("-").strip();
    }

    /** A number as it is printed, with a true minus sign. */
    public static String show(int number) {
        return number >= INFINITY ? "∞" : Integer.toString(number).replace('-', '−');
    }

    public static JsonNode json(int number) {
        return number >= INFINITY ? Json.of("∞") : Json.NODES.numberNode(number);
    }
}

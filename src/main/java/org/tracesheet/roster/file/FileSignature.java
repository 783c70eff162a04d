package org.tracesheet.roster.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.tracesheet.language.BadInputException;

/** Tells what a file is from its first bytes. Its name is no guide: Blackboard’s .xls is text. */
public final class FileSignature {

    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|head|meta|style|table)");

    private FileSignature() {}

    public static boolean isZip(byte[] bytes) {
        return begins(bytes, "504b0304");
    }

    /** Refuses, by name, the kinds of file that people bring and we do not read. */
    public static void refuseUnreadable(byte[] bytes) {
        if (begins(bytes, "d0cf11e0")) {
            throw new BadInputException("roster-file.old-excel");
        }
        if (new String(bytes, 0, Math.min(bytes.length, 5), ISO_8859_1).equals("%PDF-")) {
            throw new BadInputException("roster-file.pdf");
        }
    }

    public static void refuseMarkup(String text) {
        if (MARKUP.matcher(text).lookingAt()) {
            throw new BadInputException("roster-file.web-page");
        }
    }

    static boolean begins(byte[] bytes, String hex) {
        byte[] start = HexFormat.of().parseHex(hex);
        return Arrays.equals(Arrays.copyOf(bytes, start.length), start);
    }
}

package org.tracesheet.textfile;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Detects an encoding from the bytes of a file. */
final class Encodings {

    static final String BYTE_ORDER_MARK = "\uFEFF";
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    /** The mark of UTF-16LE begins that of UTF-32LE, so the longer comes first. */
    private static final List<Charset> MARKED = List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8);

    private static final int SAMPLE = 4096;

    /** A katakana of Shift JIS reads as ƒ and a letter that may be ASCII. */
    private static final Pattern BEYOND_ASCII = Pattern.compile("ƒ.ƒ|\\P{ASCII}+");

    private static final Pattern MISREAD = Pattern.compile(String.join(
            "|",
            "\uFFFD", // a byte that Windows-1252 lacks
            "[ÂÃ][\u00A0-¿]|â€", // UTF-8, as in Ã©
            "^(?=.{4}).*[¡-ª¬-º]", // a double-byte code page, as in °¡³ª
            "[¤¦¨¬¯±¶¸¼-¾×÷†‡ˆ‰˜]\\p{L}", // a short word in one, as in ‰Û‘è
            "([ƒ‚]).\\1")); // kana in Shift JIS

    private static final int MAX_ACCENTS_IN_A_ROW = 4;

    private Encodings() {}

    /** The offset of the first run of symbols that shows that Windows-1252 was the wrong guess. */
    static OptionalInt firstGarbledRun(String text) {
        return BEYOND_ASCII
                .matcher(text)
                .results()
                .filter(run -> isGarbled(run.group()))
                .mapToInt(MatchResult::start)
                .findFirst();
    }

    private static boolean isGarbled(String run) {
        long letters = run.chars().filter(Character::isLetter).distinct().count();
        return MISREAD.matcher(run).find() || letters > MAX_ACCENTS_IN_A_ROW;
    }

    /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 or UTF-32. */
    static Optional<Charset> detect(byte[] bytes) {
        return MARKED.stream()
                .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst()
                .or(() -> byZeros(bytes));
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    /** Text in any script has spaces, separators or line ends, whose high bytes are zero. */
    private static Optional<Charset> byZeros(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[4];
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int units = length / 4;
        if (units > 0 && zeros[3] == units && zeros[2] * 2 > units) {
            return Optional.of(UTF_32LE);
        }
        if (units > 0 && zeros[0] == units && zeros[1] * 2 > units) {
            return Optional.of(UTF_32BE);
        }
        int lean = 0;
        for (int i = 0; i + 1 < length; i += 2) {
            lean += bytes[i] > 0 && bytes[i + 1] == 0 ? 1 : 0;
            lean -= bytes[i] == 0 && bytes[i + 1] > 0 ? 1 : 0;
        }
        if (Math.abs(lean) * 32 <= length) {
            return Optional.empty();
        }
        return Optional.of(lean > 0 ? UTF_16LE : UTF_16BE);
    }
}

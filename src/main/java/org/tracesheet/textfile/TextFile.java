package org.tracesheet.textfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.OptionalInt;
import org.tracesheet.language.BadInputException;

/**
 * The decoded text of a file.
 *
 * @param text has no byte-order mark, and its lines end in a line feed alone
 * @param charset what it was decoded with
 * @param guessed whether the bytes were not Unicode, so that another code page may be the right one
 */
public record TextFile(String text, Charset charset, boolean guessed) {

    private static final String DOS_END_OF_FILE = "\u001A";

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and guesses Windows-1252 for anything else. In
     * a guess, a byte that Windows-1252 lacks becomes U+FFFD.
     *
     * @throws BadInputException if the bytes are not text, or are damaged Unicode
     */
    public static TextFile decode(byte[] bytes) {
        Optional<Charset> detected = Encodings.detect(bytes);
        if (detected.isPresent()) {
            return decode(bytes, detected.get());
        }
        try {
            return decode(bytes, UTF_8);
        } catch (BadInputException notUtf8) {
            return new TextFile(asText(new String(bytes, Encodings.WINDOWS_1252)), Encodings.WINDOWS_1252, true);
        }
    }

    /** Reads the bytes in the encoding that a person named, or throws {@link BadInputException}. */
    public static TextFile decode(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        boolean failed = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError()
                || decoder.flush(chars).isError();
        String text = asText(chars.flip().toString());
        if (failed) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new BadInputException("textfile.damaged", line, charset.name());
        }
        return new TextFile(text, charset, false);
    }

    /** The offset at which a guessed encoding first looks wrong, for a caller that cannot ask for the right one. */
    public OptionalInt garbledAt() {
        return guessed ? Encodings.firstGarbledRun(text) : OptionalInt.empty();
    }

    /** Gives text that came already decoded, as from a form, the same line ends as that of a file. */
    public static String tidy(String text) {
        int start = 0;
        while (text.startsWith(Encodings.BYTE_ORDER_MARK, start)) {
            start++;
        }
        int end = text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0);
        // CR CR LF is what CRLF becomes when Windows writes it in text mode.
        return text.substring(start, end).replaceAll("\r{1,2}\n|\r", "\n");
    }

    private static String asText(String decoded) {
        if (decoded.indexOf('\0') >= 0) {
            throw new BadInputException("textfile.binary");
        }
        return tidy(decoded);
    }
}

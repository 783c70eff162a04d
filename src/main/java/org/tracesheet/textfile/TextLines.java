package org.tracesheet.textfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Optional;
import org.tracesheet.language.BadInputException;

/** The lines of a stream of any length, decoded as a {@link TextFile} is, with one bounded line in memory at a time. */
public final class TextLines {

    private final BufferedReader reader;
    private final boolean wide;
    private final int longest;
    private boolean afterReturn;

    /** The caller closes the stream. {@code longest} counts bytes, or the code units of UTF-16 and UTF-32. */
    public TextLines(InputStream stream, int longest) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(stream);
        bytes.mark(4);
        Optional<Charset> charset = Encodings.detect(bytes.readNBytes(4)).filter(found -> !found.equals(UTF_8));
        bytes.reset();
        // Latin-1 keeps the bytes as they are, so that each line can be decoded by itself.
        this.reader = new BufferedReader(new InputStreamReader(bytes, charset.orElse(ISO_8859_1)));
        this.wide = charset.isPresent();
        this.longest = longest;
    }

    /**
     * The next line without its end, or nothing after the last.
     *
     * @throws BadInputException if this line is too long or is not text; the following ones can still be read
     */
    public Optional<String> next() throws IOException {
        int c = reader.read();
        if (afterReturn && c == '\n') {
            c = reader.read();
        }
        if (c < 0) {
            return Optional.empty();
        }
        StringBuilder line = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            if (line.length() <= longest) {
                line.append((char) c);
            }
        }
        afterReturn = c == '\r';
        if (line.length() > longest) {
            throw new BadInputException("textfile.long-line", longest);
        }
        if (wide) {
            return Optional.of(TextFile.tidy(line.toString()));
        }
        TextFile decoded = TextFile.decode(line.toString().getBytes(ISO_8859_1));
        if (decoded.garbledAt().isPresent()) {
            throw new BadInputException("textfile.garbled");
        }
        return Optional.of(decoded.text());
    }
}

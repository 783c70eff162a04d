package org.tracesheet.roster.file;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;

/** A table as text, separated by commas, semicolons, tabs, bars or colons. */
record DelimitedText(String text, char separator) implements FileTable {

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\n");
    private static final String SEPARATORS = ",;\t|:";
    private static final int MAX_ROW_LENGTH = 200_000;

    /** Takes the separator that a {@code sep=} line names, or else the one under which the header makes most sense. */
    static DelimitedText of(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return new DelimitedText(
                    text.substring(declared.end() - 1), declared.group(1).charAt(0));
        }
        Stream<DelimitedText> candidates = SEPARATORS.chars().mapToObj(one -> new DelimitedText(text, (char) one));
        return Collections.max(candidates.toList(), comparingLong(DelimitedText::fit));
    }

    /** The rows at the top, as far as they can be read. */
    List<FileRow> readableTop() {
        List<FileRow> top = new ArrayList<>();
        try {
            rows().limit(TOP_ROWS).forEach(top::add);
        } catch (BadInputException brokenRow) {
            // The rows before it are enough to judge a separator or a code page by.
        }
        return top;
    }

    @Override
    public Stream<FileRow> rows() {
        BoundedRowReader reader = new BoundedRowReader(text, separator);
        return Stream.generate(reader::next).takeWhile(Objects::nonNull).filter(row -> row.width() > 0);
    }

    /** Rates the separator: first by the known headings, then by how many rows have the same number of cells. */
    private long fit() {
        List<FileRow> top = readableTop();
        Map<Integer, Long> rowsByWidth = top.stream()
                .map(row -> row.cells().size())
                .filter(width -> width > 1)
                .collect(groupingBy(width -> width, counting()));
        long alike = rowsByWidth.values().stream().reduce(0L, Math::max);
        int known = TableHeader.mostKnown(top);
        // Times and “mailto:” have colons too, so a colon counts only where it gives known headings.
        return known * (TOP_ROWS + 1L) + (separator == ':' && known < 2 ? 0 : alike);
    }

    /** Feeds the parser, and stops it before one endless row can fill the memory. */
    private static final class BoundedRowReader extends StringReader {

        private final CSVParser parser;
        private final Iterator<CSVRecord> records;
        private int line;
        private int charsInRow;

        BoundedRowReader(String text, char separator) {
            super(text);
            try {
                parser = CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator == '"' ? ',' : separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .get()
                        .parse(this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            records = parser.iterator();
        }

        @Nullable
        FileRow next() {
            line = (int) parser.getCurrentLineNumber() + 1;
            charsInRow = 0;
            try {
                FileRow row =
                        records.hasNext() ? new FileRow(line, records.next().toList()) : null;
                return row != null && row.cells().size() > MAX_COLUMNS ? row.trimmed() : row;
            } catch (UncheckedIOException e) {
                throw new BadInputException("roster-file.bad-quotes", line);
            }
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            charsInRow += length;
            if (charsInRow > MAX_ROW_LENGTH) {
                throw new BadInputException("roster-file.endless-row", line);
            }
            return super.read(buffer, offset, length);
        }
    }
}

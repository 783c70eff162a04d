package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.notation.WordSyntax;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/**
 * The symbols circled in one row. The page gives their positions, as in {@code 4-7, 9}. JSON gives only how many there
 * are, which is typed as {@code 5×}; {@code positions} is then empty.
 */
public record Circles(int count, List<Integer> positions) {

    public static final String TIMES = "×";

    private static final Pattern SPAN = Pattern.compile("(\\p{Nd}) *(?:-|\\.\\.+) *(?=\\p{Nd})");

    static Notation<Circles> notation(SlidingPattern sliding) {
        return new Notation<>(
                text -> read(text, sliding),
                circles -> write(circles.positions, sliding.base()),
                circles -> Numerals.json(circles.count),
                count -> Json.scalar(count) + TIMES,
                Text.of("run.help.circled"),
                false);
    }

    private static Circles read(String typed, SlidingPattern sliding) {
        String text = Numerals.plain(typed);
        if (text.endsWith(TIMES)) {
            return new Circles(Notations.NUMBER.reader().apply(text.substring(0, text.length() - 1)), List.of());
        }
        NavigableSet<Integer> positions = new TreeSet<>();
        for (String item : WordSyntax.NUMBERS.split(SPAN.matcher(text).replaceAll("$1~"))) {
            List<Integer> ends = Arrays.stream(item.split("~", 2))
                    .map(end -> position(end, typed, sliding))
                    .toList();
            IntStream.rangeClosed(Collections.min(ends), Collections.max(ends)).forEach(positions::add);
        }
        return new Circles(positions.size(), List.copyOf(positions));
    }

    private static int position(String number, String typed, SlidingPattern sliding) {
        int position = Numerals.read(number).orElse(-1) - sliding.base();
        int last = sliding.text().length() - 1;
        if (position < 0 || position > last) {
            throw new BadInputException(
                    "run.not-positions", Json.excerpt(typed.strip()), sliding.base(), last + sliding.base());
        }
        return position;
    }

    /** Positions as they are typed, with neighbours joined into a span. */
    public static String write(Collection<Integer> positions, int base) {
        List<String> spans = new ArrayList<>();
        for (int first : new TreeSet<>(positions)) {
            if (!positions.contains(first - 1)) {
                int last = first;
                while (positions.contains(last + 1)) {
                    last++;
                }
                spans.add((first + base) + (last > first ? "–" + (last + base) : ""));
            }
        }
        return String.join(", ", spans);
    }

    boolean isCountOnly() {
        return positions.size() != count;
    }

    /** Whether these are the circles of the row, or as many as it has if they are only a count. */
    boolean matches(Trace.Row row) {
        return count == row.positions().size() && row.positions().containsAll(positions);
    }

    /** A count stands for that many positions from where {@code expected} starts. */
    List<Integer> positionsFrom(Trace.Row expected, SlidingPattern sliding) {
        if (!isCountOnly()) {
            return positions;
        }
        return sliding.window(expected.shift()).stream()
                .dropWhile(position -> !expected.positions().contains(position))
                .limit(Math.max(0, count))
                .toList();
    }
}

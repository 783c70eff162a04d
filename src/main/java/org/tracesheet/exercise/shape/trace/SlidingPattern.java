package org.tracesheet.exercise.shape.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.tracesheet.algorithm.Trace;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.language.Text;

/**
 * A pattern sliding along a text. Shifts and positions count from 0 here; {@code base} is added to show them.
 *
 * @param lastShift the last shift that the search may try
 * @param leftwards whether symbols are compared from the right
 */
public record SlidingPattern(
        Word pattern, Word text, int lastShift, boolean stopsAtMatch, boolean leftwards, int base) {

    public SlidingPattern upTo(int shift) {
        return new SlidingPattern(pattern, text, shift, stopsAtMatch, leftwards, base);
    }

    /** Whether the pattern at this shift has a symbol under this position of the text. */
    public boolean covers(int shift, int position) {
        return shift >= 0 && position >= shift && position < Math.min(text.length(), shift + pattern.length());
    }

    public boolean agrees(int shift, int position) {
        return covers(shift, position) && pattern.at(position - shift) == text.at(position);
    }

    /** The positions that the pattern covers, in the order of comparing. */
    public List<Integer> window(int shift) {
        List<Integer> window = new ArrayList<>();
        for (int j = 0; j < pattern.length(); j++) {
            int position = shift + (leftwards ? pattern.length() - 1 - j : j);
            if (covers(shift, position)) {
                window.add(position);
            }
        }
        return window;
    }

    /** These positions, up to and including the first mismatch. */
    public List<Integer> untilMismatch(int shift, List<Integer> positions) {
        int agreeing = 0;
        while (agreeing < positions.size() && agrees(shift, positions.get(agreeing))) {
            agreeing++;
        }
        return positions.subList(0, Math.min(agreeing + 1, positions.size()));
    }

    /** The row that circles these positions, put in the order of comparing. */
    public Trace.Row row(int shift, Collection<Integer> positions) {
        List<Integer> ordered = new ArrayList<>(positions);
        ordered.sort(leftwards ? Comparator.reverseOrder() : Comparator.naturalOrder());
        boolean match = endsInAMatch(shift, ordered) && ordered.stream().allMatch(position -> agrees(shift, position));
        return new Trace.Row(shift, ordered, match);
    }

    /** Whether the comparing got through to the far end of the pattern, as it does at an occurrence. */
    public boolean endsInAMatch(int shift, List<Integer> positions) {
        int end = leftwards ? shift : shift + pattern.length() - 1;
        return positions.contains(end) && agrees(shift, end);
    }

    /** The position compared last. */
    public static int last(Trace.Row row) {
        return row.positions().get(row.positions().size() - 1);
    }

    /** The text, with the pattern under it once for each row. */
    public Strip draw(List<Trace.Row> rows) {
        List<Strip.WordRow> strip = new ArrayList<>(List.of(Strip.row(Text.verbatim("T"), text)));
        for (Trace.Row row : rows) {
            int shift = row.shift();
            strip.add(Strip.row(Text.of("run.row", shift + base), shift, pattern, j -> tone(row, shift + j)));
        }
        return new Strip(base, strip);
    }

    private Strip.Tone tone(Trace.Row row, int position) {
        if (!row.positions().contains(position)) {
            return row.positions().isEmpty() ? Strip.Tone.PLAIN : Strip.Tone.FADED;
        }
        return agrees(row.shift(), position) ? Strip.Tone.MATCH : Strip.Tone.MISMATCH;
    }
}

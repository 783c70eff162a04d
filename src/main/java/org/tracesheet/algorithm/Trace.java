package org.tracesheet.algorithm;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a search compared. A comparison is one pair of a text symbol and a pattern symbol at one shift.
 *
 * @param rows a row for each shift at which a comparison was made, rising
 */
public record Trace(List<Row> rows) {

    /**
     * The pattern at one shift.
     *
     * @param positions the positions of the text that were compared, in the order of comparing
     * @param match whether the search reported an occurrence
     */
    public record Row(int shift, List<Integer> positions, boolean match) {
        public Row {
            positions = List.copyOf(positions);
        }
    }

    public Trace {
        rows = List.copyOf(rows);
    }

    public List<Integer> shifts() {
        return rows.stream().map(Row::shift).toList();
    }

    /** The number of comparisons at each of the {@link #shifts()}. */
    public List<Integer> compared() {
        return rows.stream().map(row -> row.positions().size()).toList();
    }

    public int comparisons() {
        return compared().stream().mapToInt(Integer::intValue).sum();
    }

    /** The shifts at which an occurrence was reported. */
    public List<Integer> matches() {
        return rows.stream().filter(Row::match).map(Row::shift).toList();
    }

    /** The most comparisons that were made on one symbol of the text. */
    public int delay() {
        Map<Integer, Integer> times = new HashMap<>();
        rows.forEach(row -> row.positions().forEach(position -> times.merge(position, 1, Integer::sum)));
        return times.isEmpty() ? 0 : Collections.max(times.values());
    }
}

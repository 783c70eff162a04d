package org.tracesheet.roster.file;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The row that names a table’s columns, wherever titles and notes have pushed it.
 *
 * @param row has no cells if the table has no header
 * @param sample the first few rows below it
 */
record Header(Row row, List<Row> sample) {

    static Header find(List<Row> top) {
        Row best = Collections.max(top, comparingInt(Header::known));
        int widest = top.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        if (known(best) < Math.min(2, widest)) {
            best = top.stream()
                    .filter(row -> row.filled().size() >= Math.min(2, widest))
                    .findFirst()
                    .map(row -> holdsData(row) ? new Row(row.line() - 1, List.of()) : row)
                    .orElseThrow();
        }
        int line = best.line();
        return new Header(best, top.stream().filter(row -> row.line() > line).toList());
    }

    /** The most fields that any one of these rows has headings for. */
    static int mostKnown(List<Row> rows) {
        return rows.stream().mapToInt(Header::known).max().orElse(0);
    }

    boolean exists() {
        return !row.cells().isEmpty();
    }

    int width() {
        return Math.max(row.width(), sample.stream().mapToInt(Row::width).max().orElse(0));
    }

    String heading(int column) {
        return row.cell(column);
    }

    /** The column with this heading, however it is spelt. */
    Optional<Integer> column(String heading) {
        String wanted = Field.bare(heading);
        return IntStream.range(0, row.width())
                .filter(column ->
                        !wanted.isEmpty() && Field.bare(heading(column)).equals(wanted))
                .boxed()
                .findFirst();
    }

    /** What the sample has in a column, but for its empty cells. */
    List<String> values(int column) {
        return sample.stream()
                .map(below -> below.cell(column))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static int known(Row row) {
        return (int) row.cells().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .flatMap(cell -> Field.looselyHeaded(cell).stream())
                .distinct()
                .count();
    }

    private static boolean holdsData(Row row) {
        return row.filled().stream().anyMatch(cell -> cell.contains("@") || cell.matches("\\S*\\d{3}\\S*"));
    }
}

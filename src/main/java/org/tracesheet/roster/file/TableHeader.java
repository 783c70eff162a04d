package org.tracesheet.roster.file;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table’s header row (empty if it has none), which may follow titles and notes, and the first rows below it. */
public record TableHeader(FileRow row, List<FileRow> sample) {

    public static TableHeader find(List<FileRow> top) {
        FileRow best = Collections.max(top, comparingInt(TableHeader::known));
        int widest = top.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        if (known(best) < Math.min(2, widest)) {
            best = top.stream()
                    .filter(row -> row.filled().size() >= Math.min(2, widest))
                    .findFirst()
                    .map(row -> holdsData(row) ? new FileRow(row.line() - 1, List.of()) : row)
                    .orElseThrow();
        }
        int line = best.line();
        return new TableHeader(
                best, top.stream().filter(row -> row.line() > line).toList());
    }

    /** The most fields that any one of these rows has headings for. */
    static int mostKnown(List<FileRow> rows) {
        return rows.stream().mapToInt(TableHeader::known).max().orElse(0);
    }

    public boolean exists() {
        return !row.cells().isEmpty();
    }

    public int width() {
        return Math.max(
                row.width(), sample.stream().mapToInt(FileRow::width).max().orElse(0));
    }

    public String heading(int column) {
        return row.cell(column);
    }

    /** The column with this heading, however it is spelt. */
    public Optional<Integer> column(String heading) {
        String wanted = StudentField.bare(heading);
        return IntStream.range(0, row.width())
                .filter(column ->
                        !wanted.isEmpty() && StudentField.bare(heading(column)).equals(wanted))
                .boxed()
                .findFirst();
    }

    /** What the sample has in a column, without its empty cells. */
    public List<String> values(int column) {
        return sample.stream()
                .map(below -> below.cell(column))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static int known(FileRow row) {
        return (int) row.cells().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .flatMap(cell -> StudentField.byLooseHeading(cell).stream())
                .distinct()
                .count();
    }

    private static boolean holdsData(FileRow row) {
        return row.filled().stream().anyMatch(cell -> cell.contains("@") || cell.matches("\\S*\\d{3}\\S*"));
    }
}

package org.tracesheet.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tracesheet.gradebook.export.GradeTable;
import org.tracesheet.gradebook.export.Score;

/** Gathers the columns of an export, for a fixed list of students. */
final class ExportColumns {

    private final List<GradeTable.Column> columns = new ArrayList<>();
    private final List<List<Score>> rows;
    private final Map<BigDecimal, Score> shared = new HashMap<>();

    ExportColumns(int students) {
        rows = Stream.<List<Score>>generate(ArrayList::new).limit(students).toList();
    }

    List<GradeTable.Column> columns() {
        return columns;
    }

    List<Score> row(int student) {
        return rows.get(student);
    }

    void addWorksheets(Table table) {
        table.columns().forEach(column -> columns.add(new GradeTable.Column(column.title(), column.points())));
        fill(table, row -> row.scores().stream().map(this::score));
    }

    /** What staff did to the worksheet as a whole gets a column too, so that both kinds of file have the same totals. */
    void addQuestions(String worksheet, Table table) {
        table.columns()
                .forEach(column ->
                        columns.add(new GradeTable.Column(worksheet + ": " + column.title(), column.points())));
        fill(
                table,
                row -> row.scores().stream()
                        .map(cell -> isWaived(cell, row.total()) ? Score.Absent.EXCUSED : score(cell)));
        if (table.rows().stream().anyMatch(ExportColumns::isAdjusted)) {
            columns.add(new GradeTable.Column(worksheet + ": (adjustment)", BigDecimal.ZERO));
            fill(table, row -> Stream.of(isAdjusted(row) ? Score.of(adjustment(row)) : Score.Absent.NO_WORK));
        }
    }

    private void fill(Table table, Function<Table.Row, Stream<Score>> scores) {
        for (int i = 0; i < rows.size(); i++) {
            scores.apply(table.rows().get(i)).forEach(rows.get(i)::add);
        }
    }

    private Score score(Cell cell) {
        return switch (cell.state()) {
            case SCORED -> shared.computeIfAbsent(cell.earned(), Score::of);
            case WAITING -> Score.Absent.WAITING;
            case EXCUSED -> Score.Absent.EXCUSED;
            case NO_WORK, NOT_DRAWN -> Score.Absent.NO_WORK;
        };
    }

    /** Under an override of the whole worksheet, nothing waits for a marker any more. */
    private static boolean isWaived(Cell question, Cell total) {
        return total.state() == Cell.State.EXCUSED || (total.overridden() && question.state() == Cell.State.WAITING);
    }

    private static boolean isAdjusted(Table.Row row) {
        return row.total().overridden()
                || (row.total().scored() && row.scores().stream().anyMatch(cell -> cell.state() == Cell.State.EXCUSED));
    }

    private static BigDecimal adjustment(Table.Row row) {
        return row.scores().stream().map(Cell::earned).reduce(row.total().earned(), BigDecimal::subtract);
    }
}

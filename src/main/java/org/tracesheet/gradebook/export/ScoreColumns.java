package org.tracesheet.gradebook.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.export.file.ExportScore;
import org.tracesheet.gradebook.export.file.ExportTable;

/** Gathers the columns of an export, for a fixed list of students. */
final class ScoreColumns {

    private final List<ExportTable.ExportColumn> columns = new ArrayList<>();
    private final List<List<ExportScore>> rows;
    private final Map<BigDecimal, ExportScore> shared = new HashMap<>();

    ScoreColumns(int students) {
        rows = Stream.<List<ExportScore>>generate(ArrayList::new)
                .limit(students)
                .toList();
    }

    List<ExportTable.ExportColumn> columns() {
        return columns;
    }

    List<ExportScore> row(int student) {
        return rows.get(student);
    }

    void addWorksheets(GradeTable gradeTable) {
        gradeTable
                .columns()
                .forEach(gradeColumn ->
                        columns.add(new ExportTable.ExportColumn(gradeColumn.title(), gradeColumn.points())));
        fill(gradeTable, gradeRow -> gradeRow.scores().stream().map(this::score));
    }

    /** What staff did to the worksheet as a whole gets a column too, so that both kinds of file have the same totals. */
    void addQuestions(String worksheet, GradeTable gradeTable) {
        gradeTable
                .columns()
                .forEach(gradeColumn -> columns.add(
                        new ExportTable.ExportColumn(worksheet + ": " + gradeColumn.title(), gradeColumn.points())));
        fill(
                gradeTable,
                gradeRow -> gradeRow.scores().stream()
                        .map(grade -> isWaived(grade, gradeRow.total()) ? ExportScore.Absent.EXCUSED : score(grade)));
        if (gradeTable.rows().stream().anyMatch(ScoreColumns::isAdjusted)) {
            columns.add(new ExportTable.ExportColumn(worksheet + ": (adjustment)", BigDecimal.ZERO));
            fill(
                    gradeTable,
                    gradeRow -> Stream.of(
                            isAdjusted(gradeRow) ? ExportScore.of(adjustment(gradeRow)) : ExportScore.Absent.NO_WORK));
        }
    }

    private void fill(GradeTable gradeTable, Function<GradeTable.GradeRow, Stream<ExportScore>> scores) {
        for (int i = 0; i < rows.size(); i++) {
            scores.apply(gradeTable.rows().get(i)).forEach(rows.get(i)::add);
        }
    }

    private ExportScore score(Grade grade) {
        return switch (grade.state()) {
            case SCORED -> shared.computeIfAbsent(grade.earned(), ExportScore::of);
            case WAITING -> ExportScore.Absent.WAITING;
            case EXCUSED -> ExportScore.Absent.EXCUSED;
            case NO_WORK, NOT_DRAWN -> ExportScore.Absent.NO_WORK;
        };
    }

    /** Under an override of the whole worksheet, nothing waits for a marker any more. */
    private static boolean isWaived(Grade question, Grade total) {
        return total.state() == Grade.GradeState.EXCUSED
                || (total.overridden() && question.state() == Grade.GradeState.WAITING);
    }

    private static boolean isAdjusted(GradeTable.GradeRow gradeRow) {
        return gradeRow.total().overridden()
                || (gradeRow.total().scored()
                        && gradeRow.scores().stream().anyMatch(grade -> grade.state() == Grade.GradeState.EXCUSED));
    }

    private static BigDecimal adjustment(GradeTable.GradeRow gradeRow) {
        return gradeRow.scores().stream()
                .map(Grade::earned)
                .reduce(gradeRow.total().earned(), BigDecimal::subtract);
    }
}

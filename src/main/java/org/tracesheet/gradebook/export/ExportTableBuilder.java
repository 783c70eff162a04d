package org.tracesheet.gradebook.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.Grade.GradeState;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeColumn;
import org.tracesheet.gradebook.GradeTable.GradeRow;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.roster.lms.LmsKeys;

/** Builds the table to export: a row for each student, to which it appends the columns of scores. */
final class ExportTableBuilder {

    private static final Grade EXCUSED = Grade.unscored(GradeState.EXCUSED, BigDecimal.ZERO);
    private static final Grade NO_WORK = Grade.unscored(GradeState.NO_WORK, BigDecimal.ZERO);

    private final List<GradeColumn> columns = new ArrayList<>();
    private final List<ExportRow> rows = new ArrayList<>();

    /** Every table added later must have these students, in this order. */
    ExportTableBuilder(List<Student> students, Map<Long, LmsKeys> keysBySeat) {
        for (Student student : students) {
            String section = String.join(", ", student.sections());
            LmsKeys keys = keysBySeat.getOrDefault(student.seat(), LmsKeys.NONE);
            rows.add(new ExportRow(student.id(), student.name(), student.email(), section, keys, new ArrayList<>()));
        }
    }

    void addWorksheets(GradeTable table) {
        columns.addAll(table.columns());
        append(table, GradeRow::scores);
    }

    /** An adjustment of the whole worksheet gets a column too, so that the totals are those of a file by worksheet. */
    void addQuestions(String worksheet, GradeTable table) {
        for (GradeColumn column : table.columns()) {
            columns.add(new GradeColumn(column.key(), worksheet + ": " + column.title(), column.points()));
        }
        append(table, ExportTableBuilder::questionGrades);
        if (table.rows().stream().map(ExportTableBuilder::adjustment).anyMatch(Grade::scored)) {
            columns.add(new GradeColumn("", worksheet + ": (adjustment)", BigDecimal.ZERO));
            append(table, row -> List.of(adjustment(row)));
        }
    }

    ExportTable build(List<LmsColumn> lmsColumns) {
        return new ExportTable(columns, rows, lmsColumns);
    }

    private void append(GradeTable table, Function<GradeRow, List<Grade>> grades) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).scores().addAll(grades.apply(table.rows().get(i)));
        }
    }

    /** Excusing a worksheet excuses all its questions, and overriding it excuses those that wait for a marker. */
    private static List<Grade> questionGrades(GradeRow row) {
        return row.scores().stream()
                .map(grade -> row.total().excused() || (row.total().overridden() && grade.waiting()) ? EXCUSED : grade)
                .toList();
    }

    /** What an override, or the scaling up for an excused question, adds to the sum of the questions. */
    private static Grade adjustment(GradeRow row) {
        Grade total = row.total();
        if (!total.overridden() && !(total.scored() && row.scores().stream().anyMatch(Grade::excused))) {
            return NO_WORK;
        }
        BigDecimal difference = row.scores().stream().map(Grade::earned).reduce(total.earned(), BigDecimal::subtract);
        return Grade.of(difference, BigDecimal.ZERO);
    }
}

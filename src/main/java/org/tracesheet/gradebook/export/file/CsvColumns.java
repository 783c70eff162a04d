package org.tracesheet.gradebook.export.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tracesheet.gradebook.Grade;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.language.Text;

/**
 * The columns of the grades CSV, which the workbook has too: the student, the scores, and the total. Programs read its
 * headings and words, so they are not translated, and a new column should appear only when an option asks for it.
 */
final class CsvColumns {

    /** @param width in the workbook, in characters */
    record StudentColumn(String heading, int width, Function<ExportRow, String> value) {}

    /** To add a column about the student, add it here. {@code ExportTableBuilder} fills the rows that it reads. */
    static final List<StudentColumn> STUDENT = List.of(
            new StudentColumn("id", 14, ExportRow::id),
            new StudentColumn("name", 28, ExportRow::name),
            new StudentColumn("email", 32, ExportRow::email));

    private static final String TOTAL = "total";

    private CsvColumns() {}

    static List<String> headings(ExportTable table) {
        List<String> headings = new ArrayList<>();
        STUDENT.forEach(column -> headings.add(column.heading()));
        UniqueHeadings unique = new UniqueHeadings(
                Stream.concat(headings.stream(), Stream.of(TOTAL)).toList());
        table.columns().forEach(column -> headings.add(unique.claim(column.title())));
        headings.add(TOTAL);
        return headings;
    }

    /** The grades under the headings that follow the student’s. The total of no work is 0. */
    static List<Grade> scoresAndTotal(ExportRow student, ExportOptions options) {
        Grade sum = Grade.sum(student.scores());
        Grade total = sum.waiting() ? sum : Grade.of(sum.earned(), sum.outOf());
        return Stream.concat(student.scores().stream().map(options::fillMissing), Stream.of(total))
                .toList();
    }

    /** What stands in place of points. */
    static String word(Grade unscored) {
        return unscored.excused() || unscored.waiting() ? unscored.state().word() : "";
    }

    static List<Text> warnings(ExportTable table) {
        List<String> waiting = table.students().stream()
                .filter(student -> student.scores().stream().anyMatch(Grade::waiting))
                .map(ExportRow::name)
                .toList();
        return waiting.isEmpty()
                ? List.of()
                : List.of(Text.of("export.total-waits", waiting.size(), GradeFile.firstFew(waiting)));
    }
}

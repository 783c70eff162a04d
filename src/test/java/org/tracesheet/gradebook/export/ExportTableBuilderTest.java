package org.tracesheet.gradebook.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.gradebook.SampleGrades.row;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeRow;

class ExportTableBuilderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 5         | 9/20       | 4,5,9
            4 WAITING   | WAITING/20 | 4,waiting,waiting
            4 NOT_DRAWN | 4          | 4,0,4
            4 NO_WORK   | 4/20       | 4,0,4
            4 5         | EXCUSED/20 | excused,excused,0
            4 EXCUSED   | 8/20       | 4,excused,4,8
            4 5         | 3*/20      | 4,5,-6,3
            4 WAITING   | 15*/20     | 4,excused,11,15
            NO_WORK EXCUSED | NO_WORK/20 | 0,excused,0
            """)
    void aFileByQuestionAddsUpToTheWorksheetsScore(String questions, String total, String cells) {
        GradeRow row = row(questions, total);
        ExportTableBuilder builder = new ExportTableBuilder(List.of(row.student()), Map.of());
        builder.addQuestions("Quiz", new GradeTable(SampleTables.outOfTen("a", "b"), List.of(row)));

        String csv = SampleTables.text(SampleTables.export(builder.build(List.of()), "plain", "zero"));

        assertThat(csv).endsWith("7,Ann,," + cells + "\r\n");
    }

    @Test
    void aFileByWorksheetHasNoAdjustmentColumn() {
        GradeRow row = row("6* 2", "8/20");
        ExportTableBuilder builder = new ExportTableBuilder(List.of(row.student()), Map.of());
        builder.addWorksheets(new GradeTable(SampleTables.outOfTen("A", "B"), List.of(row)));

        assertThat(SampleTables.text(SampleTables.export(builder.build(List.of()), null, null))
                        .lines())
                .containsExactly("\uFEFFid,name,email,A,B,total", "7,Ann,,6,2,8");
    }

    @Test
    void studentsWithNoAdjustmentHaveAnEmptyCellInItsColumn() {
        List<GradeRow> rows = List.of(row("4", "4"), row("4", "6*"));
        ExportTableBuilder builder =
                new ExportTableBuilder(rows.stream().map(GradeRow::student).toList(), Map.of());
        builder.addQuestions("Quiz", new GradeTable(SampleTables.outOfTen("a"), rows));

        assertThat(SampleTables.text(SampleTables.export(builder.build(List.of()), null, null))
                        .lines())
                .containsExactly("\uFEFFid,name,email,Quiz: a,Quiz: (adjustment),total", "7,Ann,,4,,4", "7,Ann,,4,2,6");
    }
}

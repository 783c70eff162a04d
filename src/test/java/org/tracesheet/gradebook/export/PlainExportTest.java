package org.tracesheet.gradebook.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.gradebook.SampleGrades.grades;
import static org.tracesheet.gradebook.export.SampleTables.bytes;
import static org.tracesheet.gradebook.export.SampleTables.export;
import static org.tracesheet.gradebook.export.SampleTables.outOfTen;
import static org.tracesheet.gradebook.export.SampleTables.text;
import static org.tracesheet.gradebook.export.SampleTables.warnings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.roster.lms.LmsKeys;

class PlainExportTest {

    private static final ExportTable TABLE = new ExportTable(
            outOfTen("=KMP", "Total"),
            List.of(
                    student("007", "Zoë \"Z\" Sample; Jr.", "0.10 0.2"),
                    student("008", "=1+1", "NO_WORK 1E+1"),
                    student("-9", "@Cy", "EXCUSED WAITING")),
            List.of());

    @Test
    void idsAndNamesStayTextAndDecimalsExact() {
        GradeFile file = export(TABLE, null, null);

        assertThat(LmsImporters.split(text(file), ','))
                .containsExactly(
                        List.of("id", "name", "email", "'=KMP", "Total #2", "total"),
                        List.of("007", "Zoë \"Z\" Sample; Jr.", "", "0.1", "0.2", "0.3"),
                        List.of("008", "'=1+1", "", "", "10", "10"),
                        List.of("'-9", "'@Cy", "", "excused", "waiting", "waiting"));
        assertThat(warnings(file)).singleElement().asString().contains("no total yet: @Cy");
    }

    @Test
    void germanExcelGetsSemicolonsAndDecimalCommas() {
        GradeFile file = ExportService.fileOf(TABLE, ExportOptions.parse("plain", "zero", null, "comma"));

        List<List<String>> rows = LmsImporters.split(text(file), ';');

        assertThat(rows.get(1)).containsExactly("007", "Zoë \"Z\" Sample; Jr.", "", "0,1", "0,2", "0,3");
        assertThat(rows.get(2)).endsWith("0", "10", "10");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndPointsAsNumbers() throws IOException {
        assertThat(cells(TABLE).subList(1, 3))
                .containsExactly(
                        "STRING 007, STRING Zoë \"Z\" Sample; Jr., STRING , NUMBER 0.1, NUMBER 0.2, NUMBER 0.3",
                        "STRING 008, STRING =1+1, STRING , nothing, NUMBER 10, NUMBER 10");
    }

    @Test
    void aWorkbookWrittenInBatchesLosesNoRow() throws IOException {
        List<String> rows =
                cells(new ExportTable(outOfTen("A"), Collections.nCopies(175, student("1", "Ann", "2")), List.of()));

        assertThat(rows.subList(1, rows.size()))
                .hasSize(175)
                .containsOnly("STRING 1, STRING Ann, STRING , NUMBER 2, NUMBER 2");
    }

    @Test
    void anUnknownChoiceListsTheKnownOnes() {
        assertThatThrownBy(() -> export(TABLE, "plain", "skip")).hasMessageContaining("empty, zero, leave-out");
    }

    private static List<String> cells(ExportTable table) throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes(export(table, "xlsx", null))))) {
            return book.getFirstSheet().read().stream()
                    .map(row -> String.join(
                            ", ",
                            row.stream()
                                    .map(cell -> cell == null ? "nothing" : cell.getType() + " " + cell.getText())
                                    .toList()))
                    .toList();
        }
    }

    private static ExportRow student(String id, String name, String scores) {
        return new ExportRow(id, name, "", "", LmsKeys.NONE, grades(scores));
    }
}

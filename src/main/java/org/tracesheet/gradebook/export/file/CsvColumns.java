package org.tracesheet.gradebook.export.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.language.Text;

/** What the plain CSV and the workbook both hold. Programs read its headings and words, so they are not translated. */
record CsvColumns(ExportTable table, ExportOptions options) {

    private static final List<String> WHO = List.of("id", "name", "email");
    private static final String TOTAL = "total";

    List<String> headings() {
        UniqueHeadings unique =
                new UniqueHeadings(Stream.concat(WHO.stream(), Stream.of(TOTAL)).toList());
        List<String> headings = new ArrayList<>(WHO);
        table.columns().forEach(exportColumn -> headings.add(unique.claim(exportColumn.title())));
        headings.add(TOTAL);
        return headings;
    }

    List<ExportRow> students() {
        return table.students();
    }

    static List<String> who(ExportRow exportRow) {
        return List.of(exportRow.id(), exportRow.name(), exportRow.email());
    }

    /** The scores and then their total, which waits if any of them does: a sum would count that work as 0. */
    List<ExportScore> scoresAndTotal(ExportRow exportRow) {
        List<ExportScore> scores = new ArrayList<>();
        BigDecimal total = BigDecimal.ZERO;
        for (ExportScore score : exportRow.scores()) {
            scores.add(options.fill(score));
            if (score instanceof ExportScore.ExportPoints exportPoints) {
                total = total.add(exportPoints.value());
            }
        }
        scores.add(scores.contains(ExportScore.Absent.WAITING) ? ExportScore.Absent.WAITING : ExportScore.of(total));
        return scores;
    }

    static String word(ExportScore.Absent score) {
        return switch (score) {
            case NO_WORK -> "";
            case EXCUSED -> "excused";
            case WAITING -> "waiting";
        };
    }

    List<Text> warnings() {
        List<String> waiting = students().stream()
                .filter(exportRow -> exportRow.scores().contains(ExportScore.Absent.WAITING))
                .map(ExportRow::name)
                .toList();
        return waiting.isEmpty()
                ? List.of()
                : List.of(Text.of("export.total-waits", waiting.size(), ExportWarnings.some(waiting)));
    }
}

package org.tracesheet.gradebook.export.lms;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.tracesheet.gradebook.export.file.ExportScore;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.ExportTable.ExportColumn;
import org.tracesheet.gradebook.export.file.ExportTable.ExportRow;
import org.tracesheet.gradebook.export.file.ExportWarnings;
import org.tracesheet.gradebook.export.file.UniqueHeadings;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.textfile.CsvFormulas;

/** Pairs our columns with the system’s own by title, so that an upload fills those and makes no second set. */
final class LmsHeadings {

    private final Lms lms;
    private final List<String> headings = new ArrayList<>();
    private final List<BigDecimal> maxima = new ArrayList<>();
    private final List<String> unpaired = new ArrayList<>();
    private final List<String> otherMaximum = new ArrayList<>();

    LmsHeadings(ExportTable table, LmsLayout layout) {
        lms = layout.lms();
        Map<String, List<LmsColumn>> theirs = table.lmsColumns().stream()
                .filter(column -> column.lms() == lms)
                .collect(groupingBy(column -> UniqueHeadings.comparable(column.title())));
        UniqueHeadings unique = new UniqueHeadings(layout.keyHeadings());
        for (ExportColumn exportColumn : table.columns()) {
            String title = unique.claim(exportColumn.title());
            List<LmsColumn> namesakes = theirs.getOrDefault(UniqueHeadings.comparable(title), List.of());
            BigDecimal maximum = exportColumn.maximum();
            if (namesakes.size() == 1) {
                headings.add(layout.heading(namesakes.get(0)));
                maximum = Objects.requireNonNullElse(namesakes.get(0).maximum(), maximum);
            } else {
                headings.add(layout.heading(title));
                unpaired.add(title);
            }
            maxima.add(maximum);
            if (maximum.compareTo(exportColumn.maximum()) != 0) {
                otherMaximum.add(title);
            }
        }
    }

    List<String> all() {
        return headings.stream().map(CsvFormulas::asText).toList();
    }

    void warn(List<ExportRow> students, ExportWarnings warnings) {
        warnings.about("export.new-columns." + lms.name().toLowerCase(Locale.ROOT), unpaired);
        warnings.about("export.other-maximum", otherMaximum);
        warnings.about(
                "export.out-of-range",
                students.stream().filter(this::outOfRange).map(ExportRow::name).toList());
    }

    private boolean outOfRange(ExportRow exportRow) {
        int column = 0;
        for (ExportScore score : exportRow.scores()) {
            BigDecimal maximum = maxima.get(column++);
            if (score instanceof ExportScore.ExportPoints exportPoints
                    && (exportPoints.value().signum() < 0
                            || exportPoints.value().compareTo(maximum) > 0)) {
                return true;
            }
        }
        return false;
    }
}

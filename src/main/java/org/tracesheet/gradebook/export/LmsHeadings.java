package org.tracesheet.gradebook.export;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.tracesheet.gradebook.export.GradeTable.Column;
import org.tracesheet.gradebook.export.GradeTable.Student;
import org.tracesheet.roster.file.Formulas;
import org.tracesheet.roster.file.Lms;
import org.tracesheet.roster.file.LmsColumn;

/** Pairs our columns with the system’s own by title, so that an upload fills those and makes no second set. */
final class LmsHeadings {

    private final Lms lms;
    private final List<String> headings = new ArrayList<>();
    private final List<BigDecimal> maxima = new ArrayList<>();
    private final List<String> unpaired = new ArrayList<>();
    private final List<String> otherMaximum = new ArrayList<>();

    LmsHeadings(GradeTable table, LmsLayout layout) {
        lms = layout.lms();
        Map<String, List<LmsColumn>> theirs = table.lmsColumns().stream()
                .filter(column -> column.lms() == lms)
                .collect(groupingBy(column -> Headings.comparable(column.title())));
        Headings unique = new Headings(layout.keyHeadings());
        for (Column column : table.columns()) {
            String title = unique.claim(column.title());
            List<LmsColumn> namesakes = theirs.getOrDefault(Headings.comparable(title), List.of());
            BigDecimal maximum = column.maximum();
            if (namesakes.size() == 1) {
                headings.add(layout.heading(namesakes.get(0)));
                maximum = Objects.requireNonNullElse(namesakes.get(0).maximum(), maximum);
            } else {
                headings.add(layout.heading(title));
                unpaired.add(title);
            }
            maxima.add(maximum);
            if (maximum.compareTo(column.maximum()) != 0) {
                otherMaximum.add(title);
            }
        }
    }

    List<String> all() {
        return headings.stream().map(Formulas::asText).toList();
    }

    void warn(List<Student> students, Warnings warnings) {
        warnings.about("export.new-columns." + lms.name().toLowerCase(Locale.ROOT), unpaired);
        warnings.about("export.other-maximum", otherMaximum);
        warnings.about(
                "export.out-of-range",
                students.stream().filter(this::outOfRange).map(Student::name).toList());
    }

    private boolean outOfRange(Student student) {
        int column = 0;
        for (Score score : student.scores()) {
            BigDecimal maximum = maxima.get(column++);
            if (score instanceof Score.Points points
                    && (points.value().signum() < 0 || points.value().compareTo(maximum) > 0)) {
                return true;
            }
        }
        return false;
    }
}

package org.tracesheet.gradebook.export;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.UrlBuilder;
import org.tracesheet.gradebook.export.file.ExportFormat;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.language.BadInputException;

/**
 * An export as a query or the command line asks for it. What is null takes its default.
 *
 * @param per {@code worksheet} or {@code question}
 * @param worksheet the names of the worksheets to export; by default, all that make up the total
 */
public record ExportRequest(
        @Nullable String format,
        @Nullable String missing,
        @Nullable String separator,
        @Nullable String decimal,
        @Nullable String per,
        @Nullable String section,
        @Nullable List<String> worksheet) {

    private static final List<String> COLUMNS = List.of("worksheet", "question");

    ExportOptions options() {
        return ExportOptions.parse(format, missing, separator, decimal);
    }

    boolean perQuestion() {
        String wanted = per == null || per.isBlank() ? "worksheet" : per.strip().toLowerCase(Locale.ROOT);
        if (!COLUMNS.contains(wanted)) {
            throw new BadInputException("export.unknown-choice", "per", wanted, COLUMNS);
        }
        if (wanted.equals("question")
                && !Set.of(ExportFormat.PLAIN, ExportFormat.XLSX)
                        .contains(options().format())) {
            throw new BadInputException("gradebook.export.per-question-lms");
        }
        return wanted.equals("question");
    }

    List<LiveWorksheet> among(List<LiveWorksheet> graded) {
        List<String> known = graded.stream().map(LiveWorksheet::slug).toList();
        for (String name : named()) {
            if (!known.contains(name)) {
                throw new BadInputException("gradebook.export.no-worksheet", name, known);
            }
        }
        return named().isEmpty()
                ? GradebookScope.inTotal(graded)
                : graded.stream().filter(live -> named().contains(live.slug())).toList();
    }

    List<Student> within(List<Student> students) {
        String wanted = Objects.requireNonNullElse(section, "");
        if (!wanted.isEmpty() && !Student.sectionsOf(students).contains(wanted)) {
            throw new BadInputException("gradebook.export.no-section", wanted);
        }
        return students.stream().filter(student -> student.attends(wanted)).toList();
    }

    List<String> named() {
        return worksheet == null ? List.of() : worksheet;
    }

    /** The same request at another path. */
    String at(String path) {
        UrlBuilder url = new UrlBuilder(path)
                .with("format", format)
                .with("missing", missing)
                .with("separator", separator)
                .with("decimal", decimal)
                .with("per", per)
                .with("section", section);
        named().forEach(name -> url.with("worksheet", name));
        return url.toString();
    }
}

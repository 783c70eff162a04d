package org.tracesheet.gradebook.export;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.UrlBuilder;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.language.BadInputException;

/**
 * The options of an export, as a query string or the command line gives them. One that is null takes its default.
 *
 * @param per {@code worksheet} or {@code question}
 * @param worksheet the slugs of the worksheets to export; by default, all that make up the total
 */
public record ExportRequest(
        @Nullable String format,
        @Nullable String missing,
        @Nullable String separator,
        @Nullable String decimal,
        @Nullable String per,
        @Nullable String section,
        @Nullable List<String> worksheet) {

    private static final List<String> PER = List.of("worksheet", "question");

    ExportOptions options() {
        return ExportOptions.parse(format, missing, separator, decimal);
    }

    boolean perQuestion() {
        String wanted = per == null || per.isBlank() ? "worksheet" : per.strip().toLowerCase(Locale.ROOT);
        if (!PER.contains(wanted)) {
            throw new BadInputException("export.unknown-choice", "per", wanted, PER);
        }
        if (wanted.equals("question") && options().format().isLms()) {
            throw new BadInputException("gradebook.export.per-question-lms");
        }
        return wanted.equals("question");
    }

    List<LiveWorksheet> chooseWorksheets(List<LiveWorksheet> graded) {
        List<String> known = graded.stream().map(LiveWorksheet::slug).toList();
        for (String slug : slugs()) {
            if (!known.contains(slug)) {
                throw new BadInputException("gradebook.export.no-worksheet", slug, known);
            }
        }
        return slugs().isEmpty()
                ? GradebookScope.inTotal(graded)
                : graded.stream().filter(live -> slugs().contains(live.slug())).toList();
    }

    List<Student> chooseStudents(List<Student> students) {
        String wanted = Objects.requireNonNullElse(section, "");
        if (!wanted.isEmpty() && !Student.sectionsOf(students).contains(wanted)) {
            throw new BadInputException("gradebook.export.no-section", wanted);
        }
        return students.stream().filter(student -> student.attends(wanted)).toList();
    }

    public List<String> slugs() {
        return worksheet == null ? List.of() : worksheet;
    }

    /** A path with this request as its query string. */
    String url(String path) {
        UrlBuilder url = new UrlBuilder(path)
                .with("format", format)
                .with("missing", missing)
                .with("separator", separator)
                .with("decimal", decimal)
                .with("per", per)
                .with("section", section);
        for (String slug : slugs()) {
            url = url.with("worksheet", slug);
        }
        return url.url();
    }
}

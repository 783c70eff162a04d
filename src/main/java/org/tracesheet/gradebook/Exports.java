package org.tracesheet.gradebook;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.LiveWorksheet;
import org.tracesheet.course.Worksheets;
import org.tracesheet.gradebook.export.ExportOptions;
import org.tracesheet.gradebook.export.Format;
import org.tracesheet.gradebook.export.GradeFile;
import org.tracesheet.gradebook.export.GradeTable;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.roster.LmsRecords;
import org.tracesheet.roster.file.LmsKeys;
import org.tracesheet.worksheet.Rules;

/** Makes a course’s grades into a file, the same for a page, the API and the command line. */
@Component
public class Exports {

    /** A file that is ready to write. Whoever hands it over shows its warnings first. */
    public record Export(GradeFile file, Format format, List<Text> warnings) {}

    private final Graded graded;
    private final Worksheets worksheets;
    private final Scores scores;
    private final LmsRecords lms;
    private final JdbcClient jdbc;
    private final Clock clock;

    Exports(Graded graded, Worksheets worksheets, Scores scores, LmsRecords lms, JdbcClient jdbc, Clock clock) {
        this.graded = graded;
        this.worksheets = worksheets;
        this.scores = scores;
        this.lms = lms;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Export prepare(long courseId, ExportRequest request) {
        ExportOptions options = request.options();
        List<String> unreadable = worksheets.unreadable(courseId);
        if (request.named().isEmpty() && !unreadable.isEmpty()) {
            throw new BadInput("course.worksheet.unreadable", unreadable.get(0));
        }
        List<LiveWorksheet> all = graded.worksheets(courseId);
        List<LiveWorksheet> chosen = request.among(all);
        List<Student> students = request.within(graded.students(courseId));
        ExportColumns columns = new ExportColumns(students.size());
        if (request.perQuestion()) {
            chosen.forEach(live -> columns.addQuestions(live.sheet().title(), scores.byQuestion(live, students)));
        } else {
            columns.addWorksheets(scores.byWorksheet(chosen, students));
        }
        GradeFile file = GradeFile.of(table(courseId, students, columns), options);

        List<Text> warnings = new ArrayList<>(file.warnings());
        if (options.format() != Format.PLAIN && options.format() != Format.XLSX) {
            warn(
                    warnings,
                    "gradebook.export.unreleased",
                    chosen.stream().filter(live -> hasWork(live, "and not t.shown")));
        }
        if (options.missing() == ExportOptions.Missing.ZERO) {
            warn(warnings, "gradebook.export.still-open", chosen.stream().filter(this::isStillOpen));
        }
        if (request.named().isEmpty()) {
            warn(
                    warnings,
                    "gradebook.export.withdrawn",
                    all.stream().filter(live -> live.withdrawn() && hasWork(live, "")));
            warn(
                    warnings,
                    "gradebook.export.now-practice",
                    worksheets.of(courseId).stream()
                            .filter(live -> !live.sheet().rules().mode().counts() && hasWork(live, "")));
        }
        return new Export(file, options.format(), List.copyOf(warnings));
    }

    private GradeTable table(long courseId, List<Student> students, ExportColumns columns) {
        Map<Long, LmsKeys> keys = lms.keys(courseId);
        List<GradeTable.Student> rows = new ArrayList<>();
        for (Student student : students) {
            rows.add(new GradeTable.Student(
                    student.id(),
                    student.name(),
                    student.email(),
                    String.join(", ", student.sections()),
                    keys.getOrDefault(student.seat(), LmsKeys.NONE),
                    columns.row(rows.size())));
        }
        return new GradeTable(columns.columns(), rows, lms.columns(courseId));
    }

    private boolean hasWork(LiveWorksheet live, String condition) {
        return jdbc.sql("select exists (select 1 from sitting t %s where t.worksheet_id = ? and t.state = 'SCORED' %s)"
                        .formatted(Graded.BY_THE_CLASS, condition))
                .param(live.id())
                .query(Boolean.class)
                .single();
    }

    private boolean isStillOpen(LiveWorksheet live) {
        Rules rules = live.sheet().rules();
        return !live.withdrawn()
                && rules.due()
                        .map(due -> due.plus(rules.late().window()).isAfter(clock.instant()))
                        .orElse(true);
    }

    private static void warn(List<Text> warnings, String key, Stream<LiveWorksheet> concerned) {
        List<String> titles = concerned.map(live -> live.sheet().title()).toList();
        if (!titles.isEmpty()) {
            warnings.add(Text.of(key, titles));
        }
    }
}

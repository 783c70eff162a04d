package org.tracesheet.gradebook.export;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.export.file.ExportFormat;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.roster.lms.LmsRecordRepository;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Makes a course’s grades into a file, the same for a page, the API and the command line. */
@Component
public class ExportService {

    /** A file that is ready to write. Whoever hands it over shows its warnings first. */
    public record Export(GradeFile file, ExportFormat format, List<Text> warnings) {}

    private final GradebookScope scope;
    private final WorksheetService worksheets;
    private final GradeTableService gradeTables;
    private final LmsRecordRepository lms;
    private final JdbcClient jdbc;
    private final Clock clock;

    ExportService(
            GradebookScope scope,
            WorksheetService worksheets,
            GradeTableService gradeTables,
            LmsRecordRepository lms,
            JdbcClient jdbc,
            Clock clock) {
        this.scope = scope;
        this.worksheets = worksheets;
        this.gradeTables = gradeTables;
        this.lms = lms;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Export prepare(long courseId, ExportRequest request) {
        ExportOptions options = request.options();
        List<String> unreadable = worksheets.unreadable(courseId);
        if (request.named().isEmpty() && !unreadable.isEmpty()) {
            throw new BadInputException("course.worksheet.unreadable", unreadable.get(0));
        }
        List<LiveWorksheet> all = scope.worksheets(courseId);
        List<LiveWorksheet> chosen = request.among(all);
        List<Student> students = request.within(scope.students(courseId));
        ScoreColumns columns = new ScoreColumns(students.size());
        if (request.perQuestion()) {
            chosen.forEach(live -> columns.addQuestions(live.sheet().title(), gradeTables.byQuestion(live, students)));
        } else {
            columns.addWorksheets(gradeTables.byWorksheet(chosen, students));
        }
        GradeFile file = GradeFile.of(table(courseId, students, columns), options);

        List<Text> warnings = new ArrayList<>(file.warnings());
        if (options.format() != ExportFormat.PLAIN && options.format() != ExportFormat.XLSX) {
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
                    worksheets.findAll(courseId).stream()
                            .filter(live -> !live.sheet().rules().mode().counts() && hasWork(live, "")));
        }
        return new Export(file, options.format(), List.copyOf(warnings));
    }

    private ExportTable table(long courseId, List<Student> students, ScoreColumns columns) {
        Map<Long, LmsKeys> keys = lms.keys(courseId);
        List<ExportTable.ExportRow> rows = new ArrayList<>();
        for (Student student : students) {
            rows.add(new ExportTable.ExportRow(
                    student.id(),
                    student.name(),
                    student.email(),
                    String.join(", ", student.sections()),
                    keys.getOrDefault(student.seat(), LmsKeys.NONE),
                    columns.row(rows.size())));
        }
        return new ExportTable(columns.columns(), rows, lms.columns(courseId));
    }

    private boolean hasWork(LiveWorksheet live, String condition) {
        return jdbc.sql("select exists (select 1 from sitting t %s where t.worksheet_id = ? and t.state = 'SCORED' %s)"
                        .formatted(GradebookScope.BY_THE_CLASS, condition))
                .param(live.id())
                .query(Boolean.class)
                .single();
    }

    private boolean isStillOpen(LiveWorksheet live) {
        WorksheetRules rules = live.sheet().rules();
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

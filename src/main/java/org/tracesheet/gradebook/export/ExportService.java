package org.tracesheet.gradebook.export;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.tracesheet.attempt.report.ScoreReportRepository;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.gradebook.GradeTableService;
import org.tracesheet.gradebook.GradebookScope;
import org.tracesheet.gradebook.Student;
import org.tracesheet.gradebook.export.file.ExportOptions;
import org.tracesheet.gradebook.export.file.ExportOptions.ExportFormat;
import org.tracesheet.gradebook.export.file.ExportOptions.MissingScores;
import org.tracesheet.gradebook.export.file.ExportTable;
import org.tracesheet.gradebook.export.file.GradeFile;
import org.tracesheet.gradebook.export.file.GradesCsv;
import org.tracesheet.gradebook.export.file.GradesWorkbook;
import org.tracesheet.gradebook.export.lms.BlackboardLayout;
import org.tracesheet.gradebook.export.lms.BrightspaceLayout;
import org.tracesheet.gradebook.export.lms.CanvasLayout;
import org.tracesheet.gradebook.export.lms.LmsGradeFile;
import org.tracesheet.gradebook.export.lms.MoodleLayout;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.roster.lms.LmsRecordRepository;
import org.tracesheet.worksheet.rules.WorksheetRules;

/** Turns a course’s grades into a file, for the page, the API and the command line alike. */
@Service
public class ExportService {

    /** A file that is ready to write. Whoever hands it over shows its warnings first. */
    public record Export(GradeFile file, ExportFormat format, List<Text> warnings) {
        List<String> warningsIn(Locale locale) {
            return warnings.stream().map(warning -> warning.in(locale)).toList();
        }
    }

    private final GradebookScope scope;
    private final WorksheetService worksheets;
    private final GradeTableService tables;
    private final ScoreReportRepository scores;
    private final LmsRecordRepository lms;
    private final Clock clock;

    ExportService(
            GradebookScope scope,
            WorksheetService worksheets,
            GradeTableService tables,
            ScoreReportRepository scores,
            LmsRecordRepository lms,
            Clock clock) {
        this.scope = scope;
        this.worksheets = worksheets;
        this.tables = tables;
        this.scores = scores;
        this.lms = lms;
        this.clock = clock;
    }

    public Export prepare(long courseId, ExportRequest request) {
        ExportOptions options = request.options();
        List<String> unreadable = worksheets.unreadable(courseId);
        if (request.slugs().isEmpty() && !unreadable.isEmpty()) {
            throw new BadInputException("course.worksheet.unreadable", unreadable.get(0));
        }
        List<LiveWorksheet> graded = scope.worksheets(courseId);
        List<LiveWorksheet> chosen = request.chooseWorksheets(graded);
        List<Student> students = request.chooseStudents(scope.students(courseId));
        Map<Long, LmsKeys> keys =
                lms.findKeys(students.stream().map(Student::seat).toList());
        ExportTableBuilder table = new ExportTableBuilder(students, keys);
        if (request.perQuestion()) {
            chosen.forEach(live -> table.addQuestions(live.worksheet().title(), tables.byQuestion(live, students)));
        } else {
            table.addWorksheets(tables.byWorksheet(chosen, students));
        }
        GradeFile file = fileOf(table.build(lms.findColumns(courseId)), options);

        List<Text> warnings = new ArrayList<>(file.warnings());
        List<Long> leftOut = scope.seatsLeftOut(courseId);
        if (options.format().isLms()) {
            warn(warnings, "gradebook.export.unreleased", chosen, live -> scores.anyScored(live.id(), true, leftOut));
        }
        if (options.missing() == MissingScores.ZERO) {
            warn(warnings, "gradebook.export.still-open", chosen, this::isStillOpen);
        }
        if (request.slugs().isEmpty()) {
            Predicate<LiveWorksheet> scored = live -> scores.anyScored(live.id(), false, leftOut);
            Predicate<LiveWorksheet> practice = live -> !GradebookScope.isGraded(live);
            warn(warnings, "gradebook.export.withdrawn", graded, live -> live.withdrawn() && scored.test(live));
            warn(warnings, "gradebook.export.now-practice", worksheets.findAll(courseId), practice.and(scored));
        }
        return new Export(file, options.format(), List.copyOf(warnings));
    }

    /** @throws BadInputException if the class list has nothing that the LMS could find a student by */
    static GradeFile fileOf(ExportTable table, ExportOptions options) {
        return switch (options.format()) {
            case PLAIN -> new GradesCsv(table, options);
            case XLSX -> new GradesWorkbook(table, options);
            case CANVAS -> new LmsGradeFile(table, options, new CanvasLayout());
            case MOODLE -> new LmsGradeFile(table, options, new MoodleLayout(table.students()));
            case BLACKBOARD -> new LmsGradeFile(table, options, new BlackboardLayout());
            case BRIGHTSPACE -> new LmsGradeFile(table, options, new BrightspaceLayout(table.students()));
        };
    }

    private boolean isStillOpen(LiveWorksheet live) {
        WorksheetRules rules = live.worksheet().rules();
        Optional<Instant> closes = rules.due().map(due -> due.plus(rules.late().window()));
        return !live.withdrawn() && closes.map(clock.instant()::isBefore).orElse(true);
    }

    private static void warn(
            List<Text> warnings, String key, List<LiveWorksheet> among, Predicate<LiveWorksheet> test) {
        List<String> titles = among.stream()
                .filter(test)
                .map(live -> live.worksheet().title())
                .toList();
        if (!titles.isEmpty()) {
            warnings.add(Text.of(key, titles));
        }
    }
}

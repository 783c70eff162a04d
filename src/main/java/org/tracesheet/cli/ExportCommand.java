package org.tracesheet.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.gradebook.export.ExportRequest;
import org.tracesheet.gradebook.export.ExportService;
import org.tracesheet.language.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a course's grades as the export page does. Warnings go to standard error. */
@Command(name = "export", description = "${bundle:cli.export}")
final class ExportCommand extends Subcommand {

    @Mixin
    DataOption data = new DataOption();

    @Parameters(paramLabel = "COURSE", description = "${bundle:cli.export.course}")
    String course = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "${bundle:cli.export.format}")
    String format = "";

    @Option(names = "--per", paramLabel = "WHAT", description = "${bundle:cli.export.per}")
    String per = "";

    @Option(names = "--missing", paramLabel = "HOW", description = "${bundle:cli.export.missing}")
    String missing = "";

    @Option(names = "--separator", paramLabel = "NAME", description = "${bundle:cli.export.separator}")
    String separator = "";

    @Option(names = "--decimal", paramLabel = "NAME", description = "${bundle:cli.export.decimal}")
    String decimal = "";

    @Option(names = "--section", paramLabel = "NAME", description = "${bundle:cli.export.section}")
    String section = "";

    @Option(names = "--worksheet", paramLabel = "NAME", description = "${bundle:cli.export.worksheet}")
    List<String> worksheets = new ArrayList<>();

    @Option(names = "--output", paramLabel = "FILE", description = "${bundle:cli.export.output}")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException {
        ExportService.Export export = prepare();
        export.warnings().forEach(this::warn);
        // Bytes, since a workbook is not text.
        try (OutputStream out = new BufferedOutputStream(
                output == null ? new FileOutputStream(FileDescriptor.out) : Files.newOutputStream(output))) {
            export.file().writeTo(out);
        }
        return Main.DONE;
    }

    private ExportService.Export prepare() {
        try (var context = data.openReadOnly()) {
            long courseId = findCourse(context.getBean(CourseRepository.class)).id();
            var request = new ExportRequest(format, missing, separator, decimal, per, section, worksheets);
            return context.getBean(ExportService.class).prepare(courseId, request);
        }
    }

    private Course findCourse(CourseRepository courses) {
        List<String> slugs =
                courses.findAll().stream().map(Course::slug).sorted().toList();
        return courses.findBySlug(course)
                .orElseThrow(() -> new BadInputException("cli.export.no-course", course, slugs));
    }
}

package org.tracesheet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tracesheet.course.Slugs;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.yaml.BadYamlException;
import org.tracesheet.worksheet.yaml.YamlError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads worksheets as the server does, each with the {@code course.yaml} beside it, and lists every error. */
@Command(name = "check", description = "${bundle:cli.check}")
final class CheckCommand extends Subcommand {

    private static final CourseSettings NO_COURSE = CourseSettings.titled("");

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "${bundle:cli.check.path}")
    List<Path> paths;

    private final Map<Path, CourseSettings> courses = new HashMap<>();
    private final Set<Path> checked = new HashSet<>();
    private final Set<Path> slugs = new HashSet<>();
    private boolean failed;

    @Override
    public Integer call() {
        paths.forEach(this::check);
        if (checked.isEmpty() && !failed) {
            report(Text.of("cli.check.no-files", paths).inEnglish());
        }
        if (!failed) {
            out().println(Text.of("cli.check.passed", checked.size()).inEnglish());
        }
        return failed ? Main.BAD_INPUT : Main.DONE;
    }

    private void check(Path path) {
        try {
            if (Files.isDirectory(path)) {
                entriesOf(path).forEach(this::check);
            } else if (CourseSettings.isSettingsFile(name(path))) {
                settings(path);
            } else if (checked.add(identity(path))) {
                byte[] yaml = YamlFiles.bytes(path);
                Optional<CourseSettings> course = courseOf(path);
                course.ifPresent(settings -> checkName(path));
                Worksheet.read(path.toString(), yaml, course.orElse(NO_COURSE));
            }
        } catch (BadYamlException bad) {
            report(bad.getMessage());
        } catch (IOException unreadable) {
            report(FailureMessages.ofFile(unreadable).inEnglish());
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !name(entry).startsWith("."))
                    .filter(entry -> Files.isDirectory(entry) || name(entry).matches("(?i).*\\.ya?ml"))
                    .sorted()
                    .toList();
        }
    }

    /** In a course, a file's name becomes the worksheet's slug in URLs. */
    private void checkName(Path file) {
        try {
            String slug = Slugs.requireValid(Slugs.fromFileName(name(file)));
            if (!slugs.add(identity(file).resolveSibling(slug))) {
                throw new BadInputException("course.folder.twin", slug);
            }
        } catch (BadInputException bad) {
            report(new YamlError(file.toString(), 1, 1, bad.text()).text().inEnglish());
        }
    }

    private Optional<CourseSettings> courseOf(Path worksheet) throws IOException {
        Optional<Path> file = YamlFiles.settingsBeside(worksheet);
        return file.isPresent() ? Optional.of(settings(file.get())) : Optional.empty();
    }

    /** Errors in the settings are reported once, and do not hide those of the worksheets. */
    private CourseSettings settings(Path file) throws IOException {
        if (checked.add(identity(file))) {
            try {
                courses.put(identity(file), CourseSettings.read(file.toString(), YamlFiles.bytes(file)));
            } catch (BadYamlException bad) {
                report(bad.getMessage());
            }
        }
        return courses.getOrDefault(identity(file), NO_COURSE);
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    private void report(String errors) {
        failed = true;
        out().println(errors);
    }
}

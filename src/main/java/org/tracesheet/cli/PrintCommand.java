package org.tracesheet.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.tracesheet.authoring.PrintJob;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes paper variants of a worksheet, or their key, as one HTML file. */
@Command(name = "print", description = "${bundle:cli.print}")
final class PrintCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "${bundle:cli.print.file}")
    Path file;

    @Option(names = "--variants", paramLabel = "N", description = "${bundle:cli.print.variants}")
    int variants = 1;

    @Option(names = "--seed", paramLabel = "S", description = "${bundle:cli.print.seed}")
    long seed = 1;

    @Option(names = "--key", description = "${bundle:cli.print.key}")
    boolean key;

    @Option(names = "--language", paramLabel = "TAG", description = "${bundle:cli.print.language}")
    String language = "en";

    @Override
    public Integer call() throws IOException {
        if (variants < 1 || variants > PrintJob.MAX_VARIANTS) {
            throw usageError(Text.of("print.bad-count", PrintJob.MAX_VARIANTS));
        }
        Optional<Path> settings = YamlFiles.settingsBeside(file);
        CourseSettings course = settings.isPresent()
                ? CourseSettings.read(settings.get().toString(), YamlFiles.bytes(settings.get()))
                : CourseSettings.titled("");
        Worksheet sheet = Worksheet.read(file.toString(), YamlFiles.bytes(file), course);
        Text source = Text.verbatim(settings.isPresent() ? course.title() : sheet.name());
        PrintJob job = new PrintJob(sheet, seed, variants, key, source);
        out().print(job.document(Locale.forLanguageTag(language)));
        return Main.DONE;
    }
}

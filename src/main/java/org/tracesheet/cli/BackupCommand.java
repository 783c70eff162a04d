package org.tracesheet.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.tracesheet.language.Text;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.DatabaseLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Moves all the data between the database and one file. */
abstract class BackupCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "${bundle:storage.command.file}")
    Path file;

    @Option(names = "--data", paramLabel = "DIR", description = "${bundle:cli.serve.data}")
    @Nullable
    Path data;

    abstract Text run(DatabaseLocation location) throws IOException;

    @Override
    public Integer call() throws IOException {
        spec.commandLine().getOut().println(run(location()).inEnglish());
        return Main.DONE;
    }

    /** An empty context, for Spring to read the same variables and property files as it does for the server. */
    private DatabaseLocation location() {
        String[] arguments = data == null ? new String[0] : new String[] {"--tracesheet.data=" + data};
        try (ConfigurableApplicationContext settings = new SpringApplicationBuilder(Object.class)
                .web(WebApplicationType.NONE)
                .logStartupInfo(false)
                .run(arguments)) {
            return DatabaseLocation.of(settings.getEnvironment());
        }
    }

    @Command(
            name = "backup",
            description = "${bundle:storage.command.backup}",
            footer = "${bundle:storage.command.footer}")
    static final class SaveCommand extends BackupCommand {
        @Override
        Text run(DatabaseLocation location) throws IOException {
            return Text.of("storage.backup.done", Backups.save(location, file), location, file);
        }
    }

    @Command(
            name = "restore",
            description = "${bundle:storage.command.restore}",
            footer = "${bundle:storage.command.footer}")
    static final class RestoreCommand extends BackupCommand {
        @Override
        Text run(DatabaseLocation location) throws IOException {
            return Text.of("storage.restore.done", Backups.restore(file, location), location);
        }
    }
}

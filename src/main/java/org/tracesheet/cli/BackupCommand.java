package org.tracesheet.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.tracesheet.language.Text;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.DatabaseLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands {@code backup} and {@code restore}. */
abstract class BackupCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "${bundle:storage.command.file}")
    Path file;

    @Mixin
    DataOption data = new DataOption();

    abstract Text run(DatabaseLocation location) throws IOException;

    @Override
    public Integer call() throws IOException {
        out().println(run(data.location()).inEnglish());
        return Main.DONE;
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

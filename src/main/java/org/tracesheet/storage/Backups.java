package org.tracesheet.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import org.flywaydb.core.api.FlywayException;
import org.tracesheet.language.BadInput;

/** Copies all the data to a file and back. The file is the same for H2 and PostgreSQL, so it also moves data across. */
public final class Backups {

    private Backups() {}

    /** Works whether or not a server is running, and answers how many rows it saved. */
    public static long save(Location from, Path file) throws IOException {
        if (from.isH2() && Files.notExists(from.h2File())) {
            throw new BadInput("storage.no-file", from.folder());
        }
        requireReplaceable(file);
        AtomicLong rows = new AtomicLong();
        try {
            PrivateFiles.write(file, unfinished -> {
                copy(from, unfinished);
                try {
                    rows.set(BackupReader.check(unfinished));
                } catch (BadInput cutShort) {
                    throw new BadInput("storage.backup.broken-off");
                }
            });
        } catch (SQLException failure) {
            throw new BadInput("storage.failed", Database.causeOf(failure));
        }
        return rows.get();
    }

    /** Fills an empty database, brings it up to this jar's schema, and answers how many rows it took. */
    public static long restore(Path file, Location into) throws IOException {
        try {
            long rows = BackupReader.check(file);
            try (Database database = new Database(into)) {
                database.alone(connection -> fillOrLeaveEmpty(database, connection, file));
            }
            return rows;
        } catch (SQLException | FlywayException failure) {
            throw new BadInput("storage.restore.failed", Database.causeOf(failure));
        }
    }

    private static void requireReplaceable(Path file) throws IOException {
        if (Files.isDirectory(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInput("storage.backup.other-file", file);
        }
        if (Files.exists(file) && Files.size(file) > 0) {
            try {
                new BackupReader(file).close();
            } catch (BadInput notABackup) {
                throw new BadInput("storage.backup.other-file", file);
            }
        }
    }

    private static void copy(Location from, Path file) throws IOException, SQLException {
        try (OutputStream out = Files.newOutputStream(file)) {
            try (Database database = new Database(from)) {
                BackupWriter.write(database.connections(), out);
            } catch (H2File.InUse byAServer) {
                BackupSocket.fetch(from, out);
            }
        }
    }

    private static void fillOrLeaveEmpty(Database database, Connection connection, Path file)
            throws IOException, SQLException {
        if (!Tables.names(connection).isEmpty() && !Unfinished.RESTORE.isIn(connection)) {
            throw new BadInput("storage.restore.not-empty", database.location());
        }
        Tables.dropAll(connection);
        Unfinished.RESTORE.begin(connection);
        try {
            fill(database, file);
        } catch (IOException | SQLException | RuntimeException failure) {
            tidyUp(connection, failure);
            throw failure;
        }
        Unfinished.RESTORE.end(connection);
    }

    private static void tidyUp(Connection connection, Exception failure) {
        try {
            Tables.dropAll(connection);
        } catch (SQLException markerStays) {
            failure.addSuppressed(markerStays);
        }
    }

    private static void fill(Database database, Path file) throws IOException, SQLException {
        Schema schema = new Schema(database);
        try (BackupReader backup = new BackupReader(file);
                Connection connection = database.connections().getConnection()) {
            if (!schema.knows(backup.schema())) {
                throw new BadInput("storage.restore.newer", file);
            }
            schema.buildUpTo(backup.schema());
            RowLoader loader = new RowLoader(connection, database.location().isH2());
            backup.readAll(loader::take);
            loader.finish();
        }
        schema.buildUpTo("latest");
    }
}

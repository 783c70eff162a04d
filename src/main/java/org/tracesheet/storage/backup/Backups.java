package org.tracesheet.storage.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.atomic.AtomicLong;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.database.MigrationMarker;
import org.tracesheet.storage.database.SchemaMigrations;
import org.tracesheet.storage.database.TableCatalog;
import org.tracesheet.storage.h2.H2File;
import org.tracesheet.storage.h2.PrivateFiles;

/** Copies all the data to a file and back. The file is the same for H2 and PostgreSQL, so it also moves data across. */
public final class Backups {

    private static final Logger LOG = LoggerFactory.getLogger(Backups.class);
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

    private Backups() {}

    /** Works whether or not a server is running, and returns the number of rows saved. */
    public static long save(DatabaseLocation from, Path file) throws IOException {
        if (from.isH2() && Files.notExists(from.h2File())) {
            throw new BadInputException("storage.no-file", from.folder());
        }
        requireReplaceable(file);
        AtomicLong rows = new AtomicLong();
        try {
            PrivateFiles.write(file, unfinished -> {
                copy(from, unfinished);
                try {
                    rows.set(BackupReader.check(unfinished));
                } catch (BadInputException cutShort) {
                    throw new BadInputException("storage.backup.broken-off");
                }
            });
        } catch (SQLException failure) {
            throw new BadInputException("storage.failed", Database.causeOf(failure));
        }
        return rows.get();
    }

    /** Saves an open database in the data folder, and returns the file. */
    public static Path saveBeforeUpgrade(Database database, String version) {
        Path folder = database.location().folder().resolve("backups");
        Path file = folder.resolve("schema-" + version + "-" + TIMESTAMP.format(Instant.now()) + ".backup");
        try {
            PrivateFiles.folder(folder);
            PrivateFiles.write(file, unfinished -> {
                try (OutputStream out = Files.newOutputStream(unfinished)) {
                    BackupWriter.write(database.connections(), out);
                }
            });
        } catch (IOException | SQLException failure) {
            throw new BadInputException("storage.no-backup", folder, Database.causeOf(failure));
        }
        LOG.info("The database is about to be upgraded. It has been backed up to {}.", file);
        return file;
    }

    /** Fills an empty database, brings it up to this jar's schema, and returns the number of rows. */
    public static long restore(Path file, DatabaseLocation into) throws IOException {
        try {
            long rows = BackupReader.check(file);
            try (Database database = new Database(into)) {
                database.withMaintenanceLock(connection -> fillOrLeaveEmpty(database, connection, file));
            }
            return rows;
        } catch (SQLException | FlywayException failure) {
            throw new BadInputException("storage.restore.failed", Database.causeOf(failure));
        }
    }

    private static void requireReplaceable(Path file) throws IOException {
        if (Files.isDirectory(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInputException("storage.backup.other-file", file);
        }
        if (Files.exists(file) && Files.size(file) > 0) {
            try {
                new BackupReader(file).close();
            } catch (BadInputException notABackup) {
                throw new BadInputException("storage.backup.other-file", file);
            }
        }
    }

    private static void copy(DatabaseLocation from, Path file) throws IOException, SQLException {
        try (OutputStream out = Files.newOutputStream(file)) {
            try (Database database = new Database(from)) {
                BackupWriter.write(database.connections(), out);
            } catch (H2File.FolderInUseException byAServer) {
                BackupSocket.fetch(from, out);
            }
        }
    }

    private static void fillOrLeaveEmpty(Database database, Connection connection, Path file)
            throws IOException, SQLException {
        if (!TableCatalog.names(connection).isEmpty() && !MigrationMarker.RESTORE.isIn(connection)) {
            throw new BadInputException("storage.restore.not-empty", database.location());
        }
        TableCatalog.dropAll(connection);
        MigrationMarker.RESTORE.begin(connection);
        try {
            fill(database, file);
        } catch (IOException | SQLException | RuntimeException failure) {
            try {
                TableCatalog.dropAll(connection);
            } catch (SQLException markerStays) {
                failure.addSuppressed(markerStays);
            }
            throw failure;
        }
        MigrationMarker.RESTORE.end(connection);
    }

    private static void fill(Database database, Path file) throws IOException, SQLException {
        SchemaMigrations migrations = new SchemaMigrations(database);
        try (BackupReader backup = new BackupReader(file);
                Connection connection = database.connections().getConnection()) {
            if (!migrations.knows(backup.schema())) {
                throw new BadInputException("storage.restore.newer", file);
            }
            migrations.createUpTo(backup.schema());
            RowLoader loader = new RowLoader(connection, database.location().isH2());
            backup.readAll(loader::accept);
            loader.finish();
        }
        migrations.createUpTo("latest");
    }
}

package org.tracesheet.storage.database;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tracesheet.language.BadInputException;
import org.tracesheet.storage.backup.BackupWriter;
import org.tracesheet.storage.h2.PrivateFiles;

/** The version of a database's tables, and the way from an older one to this jar's. */
public final class SchemaMigrations {

    static final String HISTORY = "flyway_schema_history";

    private static final Logger LOG = LoggerFactory.getLogger(SchemaMigrations.class);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

    private final Database database;

    public SchemaMigrations(Database database) {
        this.database = database;
    }

    /** Read on the caller's connection, so that it belongs to the same snapshot as the rows. */
    public static String versionOn(Connection connection) throws SQLException {
        MigrationMarker.refuse(connection);
        if (TableCatalog.names(connection).contains(HISTORY)) {
            try (Statement query = connection.createStatement();
                    ResultSet row = query.executeQuery("""
                            select "version" from "flyway_schema_history"
                            where "success" and "version" is not null order by "installed_rank" desc""")) {
                if (row.next()) {
                    return row.getString(1);
                }
            }
        }
        throw new BadInputException("storage.no-tables");
    }

    public void upgrade() throws IOException, SQLException {
        database.alone(connection -> {
            if (TableCatalog.names(connection).isEmpty() || MigrationMarker.SET_UP.isIn(connection)) {
                TableCatalog.dropAll(connection);
                MigrationMarker.SET_UP.begin(connection);
                buildUpTo("latest");
                MigrationMarker.SET_UP.end(connection);
                return;
            }
            String version = versionOn(connection);
            Flyway flyway = flyway().ignoreMigrationPatterns("*:pending").load();
            boolean behind = isBehind(flyway);
            flyway.validate();
            if (behind) {
                migrate(flyway, connection, backUp(version));
            }
        });
    }

    private void migrate(Flyway flyway, Connection connection, Path backup) throws SQLException {
        // PostgreSQL undoes a migration that fails, so there it can simply be tried again.
        if (database.location().isH2()) {
            MigrationMarker.UPGRADE.begin(connection);
        }
        try {
            flyway.migrate();
        } catch (FlywayException failure) {
            throw new BadInputException("storage.upgrade-failed", Database.causeOf(failure), backup);
        }
        MigrationMarker.UPGRADE.end(connection);
    }

    /** For a command, which must not change the tables under servers that are using them. */
    public void requireCurrent() throws SQLException {
        try (Connection connection = database.connections().getConnection()) {
            versionOn(connection);
        }
        if (isBehind(flyway().load())) {
            throw new BadInputException("storage.older");
        }
    }

    public boolean knows(String version) {
        return Stream.of(flyway().load().info().all())
                .anyMatch(step -> step.getState().isResolved()
                        && String.valueOf(step.getVersion()).equals(version));
    }

    /** For a database that holds nothing yet but an {@link MigrationMarker} marker. */
    public void buildUpTo(String version) {
        flyway().baselineOnMigrate(true)
                .baselineVersion("0")
                .target(version)
                .load()
                .migrate();
    }

    private static boolean isBehind(Flyway flyway) {
        MigrationInfoService state = flyway.info();
        if (Stream.of(state.applied()).anyMatch(step -> !step.getState().isResolved())) {
            throw new BadInputException("storage.newer");
        }
        return state.pending().length > 0;
    }

    private Path backUp(String version) {
        Path file = backups().resolve("schema-" + version + "-" + STAMP.format(Instant.now()) + ".backup");
        try {
            PrivateFiles.folder(backups());
            BackupWriter.save(database.connections(), file);
        } catch (IOException | SQLException failure) {
            throw new BadInputException("storage.no-backup", backups(), Database.causeOf(failure));
        }
        LOG.info("The database is about to be upgraded. It has been backed up to {}.", file);
        return file;
    }

    private Path backups() {
        return database.location().folder().resolve("backups");
    }

    private FluentConfiguration flyway() {
        return Flyway.configure(SchemaMigrations.class.getClassLoader()).dataSource(database.connections());
    }
}

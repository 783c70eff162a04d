package org.tracesheet.storage.database;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.tracesheet.language.BadInputException;

/** Reads a database's schema version, and brings it up to this jar's with Flyway. */
public final class SchemaMigrations {

    static final String HISTORY = "flyway_schema_history";

    private final Database database;

    public SchemaMigrations(Database database) {
        this.database = database;
    }

    /** Read on the caller's connection, so that it belongs to the same snapshot as the rows. */
    public static String versionOn(Connection connection) throws SQLException {
        MigrationMarker.requireNone(connection);
        String query = """
                select "version" from "flyway_schema_history"
                where "success" and "version" is not null order by "installed_rank" desc""";
        boolean hasHistory = TableCatalog.names(connection).contains(HISTORY);
        Optional<String> version = hasHistory ? Statements.firstValue(connection, query) : Optional.empty();
        return version.orElseThrow(() -> new BadInputException("storage.no-tables"));
    }

    /** @param backUp saves the database, given its version, before a migration; it returns the backup's file */
    public void upgrade(Function<String, Path> backUp) throws IOException, SQLException {
        database.withMaintenanceLock(connection -> {
            if (TableCatalog.names(connection).isEmpty() || MigrationMarker.SET_UP.isIn(connection)) {
                TableCatalog.dropAll(connection);
                MigrationMarker.SET_UP.begin(connection);
                createUpTo("latest");
                MigrationMarker.SET_UP.end(connection);
                return;
            }
            String version = versionOn(connection);
            Flyway flyway = flyway().ignoreMigrationPatterns("*:pending").load();
            boolean behind = isBehind(flyway);
            flyway.validate();
            if (behind) {
                migrate(flyway, connection, backUp.apply(version));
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

    /** Checks without migrating, since a command must not change the tables under running servers. */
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

    /** For a database that holds nothing yet but a {@link MigrationMarker}. */
    public void createUpTo(String version) {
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

    private FluentConfiguration flyway() {
        return Flyway.configure(SchemaMigrations.class.getClassLoader()).dataSource(database.connections());
    }
}

package org.tracesheet.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.database.SchemaMigrations;

/** The tests of schema upgrades that both databases must pass. */
abstract class SchemaUpgradeContract {

    @TempDir
    Path folder;

    private final DatabaseEngine engine;

    SchemaUpgradeContract(DatabaseEngine engine) {
        this.engine = engine;
    }

    @Test
    void anUpgradeFirstMakesABackupWhichRestoresAndIsMigrated() throws Exception {
        DatabaseLocation old = withFirstSchema(engine);

        DatabaseEngine.serve(old).close();
        DatabaseEngine.serve(old).close();

        File[] backups = old.folder().resolve("backups").toFile().listFiles();
        assertThat(backups).singleElement().matches(file -> file.getName().startsWith("schema-1-"));
        DatabaseLocation restored = engine.empty(folder);
        Backups.restore(backups[0].toPath(), restored);
        assertThat(DatabaseEngine.ask(restored, SampleRows::accountNames)).contains("Sample student");
        assertThat(version(restored)).isEqualTo(version(old)).isNotEqualTo("1");
    }

    @Test
    void nothingIsUpgradedWhenTheBackupCannotBeWritten() throws Exception {
        DatabaseLocation old = withFirstSchema(engine);
        Files.writeString(old.folder().resolve("backups"), "a file in the folder's place");

        assertThatThrownBy(() -> DatabaseEngine.serve(old)).hasMessageContaining("could not first be backed up");
        assertThat(version(old)).isEqualTo("1");
    }

    @Test
    void aNewerSchemaIsRefused() throws Exception {
        DatabaseLocation newer = engine.empty(folder);
        DatabaseEngine.serve(newer).close();
        assertThat(newer.folder().resolve("backups")).doesNotExist();
        SampleRows.pretendALaterVersionRan(newer);

        assertThatThrownBy(() -> DatabaseEngine.serve(newer)).hasMessageStartingWith("A newer Tracesheet has upgraded");
    }

    @Test
    void aFirstStartThatWasKilledBeginsAgain() throws Exception {
        DatabaseLocation halfMade = engine.empty(folder);
        DatabaseEngine.ask(
                halfMade,
                jdbc -> jdbc.sql("create table unfinished_set_up (id integer); create table account (id integer)")
                        .update());

        DatabaseEngine.serve(halfMade).close();

        assertThat(DatabaseEngine.ask(halfMade, SampleRows::accountNames)).containsExactly("Admin token");
    }

    DatabaseLocation withFirstSchema(DatabaseEngine engine) throws IOException {
        DatabaseLocation location = engine.empty(folder);
        try (Database database = new Database(location)) {
            Flyway.configure()
                    .dataSource(database.connections())
                    .target("1")
                    .load()
                    .migrate();
            SampleRows.addAccount(JdbcClient.create(database.connections()), "Sample student");
        }
        return location;
    }

    private static String version(DatabaseLocation location) throws IOException, SQLException {
        try (Database database = new Database(location);
                Connection connection = database.connections().getConnection()) {
            return SchemaMigrations.versionOn(connection);
        }
    }
}

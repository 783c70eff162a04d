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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.backup.Backups;
import org.tracesheet.storage.backup.BackupsTest;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.database.SchemaMigrations;

public class SchemaUpgradeTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anUpgradeFirstMakesABackupWhichRestoresAndIsMigrated(DatabaseEngine databaseEngine) throws Exception {
        DatabaseLocation old = withFirstSchema(databaseEngine);

        DatabaseEngine.serve(old).close();
        DatabaseEngine.serve(old).close();

        File[] backups = old.folder().resolve("backups").toFile().listFiles();
        assertThat(backups).singleElement().matches(file -> file.getName().startsWith("schema-1-"));
        DatabaseLocation restored = databaseEngine.empty(folder);
        Backups.restore(backups[0].toPath(), restored);
        assertThat(DatabaseEngine.ask(restored, BackupsTest::names)).contains("Sample student");
        assertThat(version(restored)).isEqualTo(version(old)).isNotEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource
    void nothingIsUpgradedWhenTheBackupCannotBeWritten(DatabaseEngine databaseEngine) throws Exception {
        DatabaseLocation old = withFirstSchema(databaseEngine);
        Files.writeString(old.folder().resolve("backups"), "a file in the folder's place");

        assertThatThrownBy(() -> DatabaseEngine.serve(old)).hasMessageContaining("could not first be backed up");
        assertThat(version(old)).isEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource
    void aNewerSchemaIsRefused(DatabaseEngine databaseEngine) throws Exception {
        DatabaseLocation newer = databaseEngine.empty(folder);
        DatabaseEngine.serve(newer).close();
        assertThat(newer.folder().resolve("backups")).doesNotExist();
        pretendALaterVersionRan(newer);

        assertThatThrownBy(() -> DatabaseEngine.serve(newer)).hasMessageStartingWith("A newer Tracesheet has upgraded");
    }

    @ParameterizedTest
    @EnumSource
    void aFirstStartThatWasKilledBeginsAgain(DatabaseEngine databaseEngine) throws Exception {
        DatabaseLocation halfMade = databaseEngine.empty(folder);
        DatabaseEngine.ask(
                halfMade,
                jdbc -> jdbc.sql("create table unfinished_set_up (id integer); create table account (id integer)")
                        .update());

        DatabaseEngine.serve(halfMade).close();

        assertThat(DatabaseEngine.ask(halfMade, BackupsTest::names)).containsExactly("Admin token");
    }

    @Test
    void aFailedUpgradeOfH2IsNotTriedAgainOverItsOwnRemains() throws Exception {
        DatabaseLocation old = withFirstSchema(DatabaseEngine.H2);
        DatabaseEngine.ask(
                old, jdbc -> jdbc.sql("create table worksheet (id integer)").update());

        assertThatThrownBy(() -> DatabaseEngine.serve(old))
                .hasMessageContainingAll("upgrade of the database failed", "schema-1-");
        assertThatThrownBy(() -> DatabaseEngine.serve(old)).hasMessageContaining("stopped half-way");
        assertThat(old.folder().resolve("backups").toFile().list()).hasSize(1);
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() throws Exception {
        DatabaseLocation other = DatabaseEngine.POSTGRESQL.empty(folder);
        DatabaseEngine.ask(
                other,
                jdbc -> jdbc.sql("create table account as select 'theirs' as name")
                        .update());

        assertThatThrownBy(() -> DatabaseEngine.serve(other)).hasMessageContaining("no Tracesheet data");
        assertThat(DatabaseEngine.ask(other, BackupsTest::names)).containsExactly("theirs");
    }

    @Test
    void anAddressThatIsNotPostgresIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> DatabaseEngine.serve(
                        new DatabaseLocation(folder, "jdbc:mysql://127.0.0.1/x?password=hush", "", "")))
                .hasMessageContaining("must name a PostgreSQL database")
                .hasMessageNotContaining("hush");
    }

    public static void pretendALaterVersionRan(DatabaseLocation location) throws IOException {
        DatabaseEngine.ask(location, jdbc -> jdbc.sql("""
                insert into "flyway_schema_history"
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'later', current_timestamp, 1, true)""").update());
    }

    private DatabaseLocation withFirstSchema(DatabaseEngine databaseEngine) throws IOException {
        DatabaseLocation location = databaseEngine.empty(folder);
        try (Database database = new Database(location)) {
            Flyway.configure()
                    .dataSource(database.connections())
                    .target("1")
                    .load()
                    .migrate();
            BackupsTest.addAccount(JdbcClient.create(database.connections()), "Sample student");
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

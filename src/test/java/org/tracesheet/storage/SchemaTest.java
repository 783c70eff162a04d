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

class SchemaTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anUpgradeFirstMakesABackupWhichRestoresAndIsMigrated(Engine engine) throws Exception {
        Location old = withFirstSchema(engine);

        Engine.serve(old).close();
        Engine.serve(old).close();

        File[] backups = old.folder().resolve("backups").toFile().listFiles();
        assertThat(backups).singleElement().matches(file -> file.getName().startsWith("schema-1-"));
        Location restored = engine.empty(folder);
        Backups.restore(backups[0].toPath(), restored);
        assertThat(Engine.ask(restored, BackupsTest::names)).contains("Sample student");
        assertThat(version(restored)).isEqualTo(version(old)).isNotEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource
    void nothingIsUpgradedWhenTheBackupCannotBeWritten(Engine engine) throws Exception {
        Location old = withFirstSchema(engine);
        Files.writeString(old.folder().resolve("backups"), "a file in the folder's place");

        assertThatThrownBy(() -> Engine.serve(old)).hasMessageContaining("could not first be backed up");
        assertThat(version(old)).isEqualTo("1");
    }

    @ParameterizedTest
    @EnumSource
    void aNewerSchemaIsRefused(Engine engine) throws Exception {
        Location newer = engine.empty(folder);
        Engine.serve(newer).close();
        assertThat(newer.folder().resolve("backups")).doesNotExist();
        pretendALaterVersionRan(newer);

        assertThatThrownBy(() -> Engine.serve(newer)).hasMessageStartingWith("A newer Tracesheet has upgraded");
    }

    @ParameterizedTest
    @EnumSource
    void aFirstStartThatWasKilledBeginsAgain(Engine engine) throws Exception {
        Location halfMade = engine.empty(folder);
        Engine.ask(
                halfMade,
                jdbc -> jdbc.sql("create table unfinished_set_up (id integer); create table account (id integer)")
                        .update());

        Engine.serve(halfMade).close();

        assertThat(Engine.ask(halfMade, BackupsTest::names)).containsExactly("Admin token");
    }

    @Test
    void aFailedUpgradeOfH2IsNotTriedAgainOverItsOwnRemains() throws Exception {
        Location old = withFirstSchema(Engine.H2);
        Engine.ask(old, jdbc -> jdbc.sql("create table worksheet (id integer)").update());

        assertThatThrownBy(() -> Engine.serve(old))
                .hasMessageContainingAll("upgrade of the database failed", "schema-1-");
        assertThatThrownBy(() -> Engine.serve(old)).hasMessageContaining("stopped half-way");
        assertThat(old.folder().resolve("backups").toFile().list()).hasSize(1);
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() throws Exception {
        Location other = Engine.POSTGRESQL.empty(folder);
        Engine.ask(
                other,
                jdbc -> jdbc.sql("create table account as select 'theirs' as name")
                        .update());

        assertThatThrownBy(() -> Engine.serve(other)).hasMessageContaining("no Tracesheet data");
        assertThat(Engine.ask(other, BackupsTest::names)).containsExactly("theirs");
    }

    @Test
    void anAddressThatIsNotPostgresIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> Engine.serve(new Location(folder, "jdbc:mysql://127.0.0.1/x?password=hush", "", "")))
                .hasMessageContaining("must name a PostgreSQL database")
                .hasMessageNotContaining("hush");
    }

    static void pretendALaterVersionRan(Location location) throws IOException {
        Engine.ask(location, jdbc -> jdbc.sql("""
                insert into "flyway_schema_history"
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'later', current_timestamp, 1, true)""").update());
    }

    private Location withFirstSchema(Engine engine) throws IOException {
        Location location = engine.empty(folder);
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

    private static String version(Location location) throws IOException, SQLException {
        try (Database database = new Database(location);
                Connection connection = database.connections().getConnection()) {
            return Schema.versionOn(connection);
        }
    }
}

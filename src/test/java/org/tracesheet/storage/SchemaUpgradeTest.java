package org.tracesheet.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.database.DatabaseLocation;

class SchemaUpgradeTest extends SchemaUpgradeContract {

    SchemaUpgradeTest() {
        super(DatabaseEngine.H2);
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
    void anAddressThatIsNotPostgresIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> DatabaseEngine.serve(
                        new DatabaseLocation(folder, "jdbc:mysql://127.0.0.1/x?password=hush", "", "")))
                .hasMessageContaining("must name a PostgreSQL database")
                .hasMessageNotContaining("hush");
    }
}

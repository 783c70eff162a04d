package org.tracesheet.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.database.DatabaseLocation;

class SchemaUpgradePostgresIT extends SchemaUpgradeContract {

    SchemaUpgradePostgresIT() {
        super(DatabaseEngine.POSTGRESQL);
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() throws Exception {
        DatabaseLocation other = DatabaseEngine.POSTGRESQL.empty(folder);
        DatabaseEngine.ask(
                other,
                jdbc -> jdbc.sql("create table account as select 'theirs' as name")
                        .update());

        assertThatThrownBy(() -> DatabaseEngine.serve(other)).hasMessageContaining("no Tracesheet data");
        assertThat(DatabaseEngine.ask(other, SampleRows::accountNames)).containsExactly("theirs");
    }
}

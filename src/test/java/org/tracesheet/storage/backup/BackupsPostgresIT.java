package org.tracesheet.storage.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.SampleRows;
import org.tracesheet.storage.database.DatabaseLocation;

class BackupsPostgresIT extends BackupsContract {

    BackupsPostgresIT() {
        super(DatabaseEngine.POSTGRESQL);
    }

    @ParameterizedTest
    @CsvSource({"H2,POSTGRESQL", "POSTGRESQL,H2"})
    void everyColumnMovesToTheOtherDatabase(DatabaseEngine source, DatabaseEngine target) throws Exception {
        assertEveryColumnComesBack(source, target);
    }

    @Test
    void anEmptyDatabaseReplacesNoEarlierBackup() throws Exception {
        backedUp(DatabaseEngine.H2);

        assertThatThrownBy(() -> Backups.save(DatabaseEngine.POSTGRESQL.empty(folder), backup()))
                .hasMessageContaining("no Tracesheet data");

        assertThat(BackupReader.check(backup())).isEqualTo(1);
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".unfinished"));
    }

    @Test
    void aNulWhichPostgresCannotHoldDoesNotStopAMove() throws Exception {
        backedUp(DatabaseEngine.H2);
        DatabaseLocation target = DatabaseEngine.POSTGRESQL.empty(folder);
        Backups.restore(edited("Admin token", "a\\u0000b"), target);
        assertThat(DatabaseEngine.ask(target, SampleRows::accountNames)).containsExactly("a\uFFFDb");
    }
}

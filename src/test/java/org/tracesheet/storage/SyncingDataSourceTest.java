package org.tracesheet.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Counts syncs by H2's own statistics of the statements that it has run. */
class SyncingDataSourceTest {

    @TempDir
    Path folder;

    private HikariDataSource database;
    private JdbcClient jdbc;
    private TransactionTemplate transaction;

    @BeforeEach
    void open() {
        database = new StorageConfiguration().dataSource(new DataSourceProperties(), folder.toString());
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        jdbc.sql("create table answer (id integer primary key)").update();
        jdbc.sql("set query_statistics true").update();
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aTransactionThatWritesIsSyncedOnce() {
        int before = syncs();
        transaction.executeWithoutResult(status -> {
            insert(1);
            insert(2);
        });
        assertThat(syncs()).isEqualTo(before + 1);
    }

    @Test
    void aWriteOutsideATransactionIsSyncedToo() {
        int before = syncs();
        insert(1);
        assertThat(syncs()).isEqualTo(before + 1);
    }

    @Test
    void readingAndRollingBackCostNoSync() {
        int before = syncs();
        transaction.executeWithoutResult(status -> count(jdbc));
        transaction.executeWithoutResult(status -> {
            insert(1);
            status.setRollbackOnly();
        });
        assertThat(syncs()).isEqualTo(before);
    }

    @Test
    void aCopyOfTheFileHoldsEveryAcknowledgedRow(@TempDir Path elsewhere) throws Exception {
        IntStream.range(0, 100).parallel().forEach(id -> transaction.executeWithoutResult(status -> insert(id)));
        Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "Windows lets nobody read a locked file");

        Files.copy(folder.resolve("tracesheet.mv.db"), elsewhere.resolve("tracesheet.mv.db"));

        try (HikariDataSource copy =
                new StorageConfiguration().dataSource(new DataSourceProperties(), elsewhere.toString())) {
            assertThat(count(JdbcClient.create(copy))).isEqualTo(100);
        }
    }

    @Test
    void aCommitWhoseSyncFailsIsNotAcknowledged() {
        // Only an administrator of the database may ask for a sync.
        jdbc.sql("create user clerk password 'clerk'").update();
        jdbc.sql("grant all on answer to clerk").update();
        try (SyncingDataSource clerk = new SyncingDataSource()) {
            clerk.setJdbcUrl("jdbc:h2:file:" + folder.resolve("tracesheet"));
            clerk.setUsername("clerk");
            clerk.setPassword("clerk");

            assertThatThrownBy(() -> new TransactionTemplate(new JdbcTransactionManager(clerk))
                            .execute(status -> JdbcClient.create(clerk)
                                    .sql("insert into answer values (1)")
                                    .update()))
                    .hasStackTraceContaining("CHECKPOINT SYNC");
        }
    }

    @Test
    void theServerSecretIsKeptAndTellsItsPartsApart() {
        jdbc.sql("create table server_secret (id integer primary key, secret varchar)")
                .update();
        long seed = new ServerSecret(jdbc).seed(1, 23);

        assertThat(new ServerSecret(jdbc).seed(1, 23)).isEqualTo(seed);
        assertThat(new ServerSecret(jdbc).seed(12, 3)).isNotEqualTo(seed);
        jdbc.sql("delete from server_secret").update();
        assertThat(new ServerSecret(jdbc).seed(1, 23)).isNotEqualTo(seed);
    }

    private void insert(int id) {
        jdbc.sql("insert into answer values (?)").param(id).update();
    }

    private static int count(JdbcClient jdbc) {
        return jdbc.sql("select count(*) from answer").query(Integer.class).single();
    }

    private int syncs() {
        return jdbc.sql("""
                        select execution_count from information_schema.query_statistics
                        where sql_statement = 'CHECKPOINT SYNC'""").query(Integer.class).single();
    }
}

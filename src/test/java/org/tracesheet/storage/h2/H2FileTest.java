package org.tracesheet.storage.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;

/** Counts syncs by the flight recorder's events, so only real ones count. */
class H2FileTest {

    @TempDir
    Path folder;

    private Database database;
    private HikariDataSource pool;
    private JdbcClient jdbc;
    private TransactionTemplate transaction;

    @BeforeEach
    void open() throws IOException {
        database = new Database(DatabaseLocation.h2(folder));
        pool = database.pool();
        jdbc = JdbcClient.create(pool);
        transaction = new TransactionTemplate(new JdbcTransactionManager(pool));
        jdbc.sql("create table answer (id integer primary key)").update();
    }

    @AfterEach
    void close() throws IOException {
        pool.close();
        database.close();
    }

    @Test
    void aTransactionThatWritesIsSyncedOnce() throws IOException {
        assertThat(syncsIn(() -> transaction.executeWithoutResult(status -> {
                    insert(1);
                    insert(2);
                })))
                .isEqualTo(1);
    }

    @Test
    void aWriteOutsideATransactionIsSyncedToo() throws IOException {
        assertThat(syncsIn(() -> insert(1))).isEqualTo(1);
    }

    @Test
    void readingAndRollingBackCostNoSync() throws IOException {
        assertThat(syncsIn(() -> {
                    transaction.executeWithoutResult(status -> count(jdbc));
                    transaction.executeWithoutResult(status -> {
                        insert(1);
                        status.setRollbackOnly();
                    });
                }))
                .isZero();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC}) // Windows lets nobody read a locked file
    void aCopyOfTheFileHoldsEveryAcknowledgedRow(@TempDir Path elsewhere) throws IOException {
        IntStream.range(0, 100).parallel().forEach(id -> transaction.executeWithoutResult(status -> insert(id)));

        Files.copy(folder.resolve("tracesheet.mv.db"), elsewhere.resolve("tracesheet.mv.db"));

        assertThat(DatabaseEngine.ask(DatabaseLocation.h2(elsewhere), H2FileTest::count))
                .isEqualTo(100);
    }

    @Test
    void nothingWritesTheFileInTheBackground() {
        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.contains(folder.toString()));
    }

    @Test
    void waitingForARowHoldsUpNobodyElsesSaving() throws Exception {
        insert(1);
        try (Connection holder = pool.getConnection()) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("select id from answer where id = 1 for update");
            CompletableFuture<Integer> waiter = CompletableFuture.supplyAsync(
                    () -> jdbc.sql("update answer set id = 0 where id = 1").update());
            await().until(() -> jdbc.sql("select count(blocker_id) > 0 from information_schema.sessions")
                    .query(Boolean.class)
                    .single());

            insert(2);

            holder.commit();
            assertThat(waiter.get()).isOne();
        }
    }

    @Test
    void aQueryThatWritesIsSyncedToo() throws IOException {
        assertThat(syncsIn(() -> jdbc.sql("select id from final table (insert into answer values (1))")
                        .query(Integer.class)
                        .single()))
                .isEqualTo(1);
    }

    @Test
    void aCommitToAStoreThatHasFailedIsRefusedAndTheFileIsOpenedAgain() throws SQLException {
        insert(1);
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            connection.createStatement().execute("insert into answer values (2)");
            H2Internals.storeOf(connection).closeImmediately();

            assertThatThrownBy(connection::commit).hasMessageContaining("could not be written");
        }

        await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(() -> insert(3));
        assertThat(jdbc.sql("select id from answer").query(Integer.class).list())
                .containsExactly(1, 3);
    }

    private void insert(int id) {
        jdbc.sql("insert into answer values (?)").param(id).update();
    }

    private static int count(JdbcClient jdbc) {
        return jdbc.sql("select count(*) from answer").query(Integer.class).single();
    }

    private long syncsIn(Runnable work) throws IOException {
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            work.run();
            recording.dump(events);
        }
        return RecordingFile.readAllEvents(events).stream()
                .filter(event -> event.hasField("path")
                        && event.getThread().getJavaThreadId()
                                == Thread.currentThread().getId())
                .filter(event -> event.getString("path").endsWith("tracesheet.mv.db"))
                .count();
    }
}

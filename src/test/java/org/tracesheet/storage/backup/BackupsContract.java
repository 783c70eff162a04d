package org.tracesheet.storage.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.SampleRows;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;
import org.tracesheet.storage.database.SqlType;
import org.tracesheet.storage.database.TableCatalog;

/** The tests of backup and restore that both databases must pass. */
abstract class BackupsContract {

    @TempDir
    Path folder;

    private final DatabaseEngine engine;

    BackupsContract(DatabaseEngine engine) {
        this.engine = engine;
    }

    @Test
    void everyColumnOfEveryTableComesBack() throws Exception {
        assertEveryColumnComesBack(engine, engine);
    }

    void assertEveryColumnComesBack(DatabaseEngine source, DatabaseEngine target) throws Exception {
        DatabaseLocation from = source.empty(folder);
        DatabaseLocation to = target.empty(folder);
        List<String> tables;
        try (Database serving = DatabaseEngine.serve(from)) {
            tables = fillEveryTable(serving);
            Backups.save(from, backup());
        }

        assertThat(Backups.restore(backup(), to)).isEqualTo(tables.size() + 1);

        assertThat(tables).contains("server_secret", "account", "submission");
        assertThat(contents(to, tables)).isEqualTo(contents(from, tables));
        try (Database serving = DatabaseEngine.serve(to)) {
            JdbcClient jdbc = JdbcClient.create(serving.connections());
            SampleRows.addAccount(jdbc, "New");
            assertThat(jdbc.sql("select id from account where name = 'New'")
                            .query(Long.class)
                            .single())
                    .isEqualTo(8);
        }
    }

    @Test
    void aBackupTakenWhileOthersWriteShowsOneMoment() throws Exception {
        DatabaseLocation live =
                engine.empty(folder.resolve(Files.createDirectories(folder.resolve("deep".repeat(30)))));
        AtomicBoolean writing = new AtomicBoolean(true);
        try (Database serving = DatabaseEngine.serve(live);
                HikariDataSource pool = serving.pool()) {
            JdbcClient jdbc = JdbcClient.create(pool);
            IntStream.range(0, 300).forEach(n -> SampleRows.addAccount(jdbc, "0"));
            jdbc.sql("insert into server_secret values (1, '0')").update();
            TransactionTemplate together = new TransactionTemplate(new JdbcTransactionManager(pool));
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                while (writing.get()) {
                    String stamp = String.valueOf(System.nanoTime());
                    together.executeWithoutResult(status -> {
                        jdbc.sql("update account set name = ?").param(stamp).update();
                        jdbc.sql("update server_secret set secret = ?")
                                .param(stamp)
                                .update();
                    });
                }
            });
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !SampleRows.accountNames(jdbc).contains("0"));
            for (int n = 0; n < 3; n++) {
                Backups.save(live, folder.resolve("backup" + n));
            }
            writing.set(false);
            writer.join();
        }
        for (int n = 0; n < 3; n++) {
            DatabaseLocation copy = DatabaseEngine.H2.empty(folder);
            Backups.restore(folder.resolve("backup" + n), copy);
            String secret = DatabaseEngine.ask(
                    copy,
                    jdbc -> jdbc.sql("select secret from server_secret")
                            .query(String.class)
                            .single());
            assertThat(DatabaseEngine.ask(copy, SampleRows::accountNames)).containsExactly(secret);
        }
    }

    @Test
    void aRestoreIsAllOrNothing() throws Exception {
        DatabaseLocation used = backedUp(engine);
        assertThatThrownBy(() -> Backups.restore(backup(), used)).hasMessageContaining("is not empty");
        assertThat(DatabaseEngine.ask(used, SampleRows::accountNames)).containsExactly("Admin token");

        DatabaseLocation target = engine.empty(folder);
        assertThatThrownBy(() -> Backups.restore(edited("\"Admin token\"", "null"), target))
                .hasMessageStartingWith("Nothing was restored");
        assertThatThrownBy(() -> Backups.restore(edited("\"remark\"", "\"other\""), target))
                .hasMessageContaining("“submission” of the backup does not fit");
        assertThatThrownBy(() -> Backups.restore(edited("\"schema\":\"", "\"schema\":\"99"), target))
                .hasMessageContaining("newer Tracesheet");
        try (Database database = new Database(target);
                Connection connection = database.connections().getConnection()) {
            assertThat(TableCatalog.names(connection)).isEmpty();
        }
    }

    @Test
    void aRestoreThatWasKilledKeepsServersOffUntilItIsRunAgain() throws Exception {
        DatabaseLocation halfDone = backedUp(engine);
        DatabaseEngine.ask(
                halfDone,
                jdbc -> jdbc.sql("create table unfinished_restore (id integer)").update());

        assertThatThrownBy(() -> DatabaseEngine.serve(halfDone)).hasMessageContaining("was interrupted");
        Backups.restore(backup(), halfDone);
        DatabaseEngine.serve(halfDone).close();
    }

    Path backup() {
        return folder.resolve("backup");
    }

    DatabaseLocation backedUp(DatabaseEngine engine) throws IOException {
        DatabaseLocation location = engine.empty(folder);
        DatabaseEngine.serve(location).close();
        Backups.save(location, backup());
        return location;
    }

    Path edited(String pattern, String replacement) throws IOException {
        Path file = folder.resolve("edited");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(backup()));
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(new String(in.readAllBytes(), UTF_8)
                    .replaceAll(pattern, Matcher.quoteReplacement(replacement))
                    .getBytes(UTF_8));
        }
        return file;
    }

    /** One row each. Every whole number is 7, so every foreign key holds. */
    private static List<String> fillEveryTable(Database database) throws SQLException {
        try (Connection connection = database.connections().getConnection()) {
            List<TableCatalog.SqlTable> tables = TableCatalog.backedUp(connection);
            for (TableCatalog.SqlTable sqlTable : tables) {
                List<Object> values = sqlTable.columns().stream()
                        .map(sqlColumn -> sample(sqlColumn.type()))
                        .toList();
                JdbcClient.create(database.connections())
                        .sql("insert into " + sqlTable.sql() + " values (?" + ", ?".repeat(values.size() - 1) + ")")
                        .params(values)
                        .update();
            }
            return TableCatalog.names(connection).stream()
                    .filter(name -> !name.matches("flyway_.*|spring_session.*"))
                    .toList();
        }
    }

    private static Object sample(SqlType type) {
        return switch (type) {
            case INTEGER -> 7;
            case DECIMAL -> new BigDecimal("0.25");
            case BOOLEAN -> true;
            case TEXT -> "한😀\"\\\n ";
            case TIMESTAMP -> OffsetDateTime.parse("2027-03-28T02:30:00.123456+09:00");
            case BYTES -> new byte[] {0, -1, 10};
        };
    }

    private static List<List<String>> contents(DatabaseLocation location, List<String> tables) throws IOException {
        return DatabaseEngine.ask(
                location,
                jdbc -> tables.stream()
                        .flatMap(table ->
                                jdbc.sql("select * from " + table + " order by 1").query().listOfRows().stream())
                        .map(row -> row.values().stream()
                                .map(BackupsContract::comparable)
                                .toList())
                        .toList());
    }

    private static String comparable(Object value) {
        if (value instanceof java.sql.Timestamp moment) {
            return moment.toInstant().toString();
        }
        return value instanceof OffsetDateTime moment
                ? moment.toInstant().toString()
                : Arrays.deepToString(new Object[] {value});
    }
}

package org.tracesheet.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.LocalPostgres;
import org.tracesheet.storage.database.DatabaseLocation;

/** A PostgreSQL server of a test's own, which syncs as in production, and can be killed and started again. */
final class KillablePostgres implements AutoCloseable {

    private final Path folder;
    private int port;
    private EmbeddedPostgres server;

    KillablePostgres(Path folder) throws IOException {
        this.folder = folder;
        start();
        JdbcClient jdbc = JdbcClient.create(server.getPostgresDatabase());
        for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
            assertThat(jdbc.sql("show " + setting).query(String.class).single())
                    .as(setting)
                    .isEqualTo("on");
        }
    }

    DatabaseLocation location() {
        return new DatabaseLocation(folder, "jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", "");
    }

    void start() throws IOException {
        server = LocalPostgres.builder()
                .setDataDirectory(folder.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setPort(port)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start();
        port = server.getPort();
    }

    /** SIGKILL for the server and each of its processes. */
    void kill() throws IOException {
        Path pidFile = folder.resolve("postgres/postmaster.pid");
        ProcessHandle parent = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(pidFile).get(0)))
                .orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(parent), parent.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        // One that nobody has reaped still counts as alive, to PostgreSQL too, but has no command.
        await().atMost(ServerProcess.TIMEOUT)
                .until(() -> all.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
        Files.delete(pidFile);
        close();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}

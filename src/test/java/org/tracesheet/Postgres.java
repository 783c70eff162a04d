package org.tracesheet;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.condition.OS;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.tracesheet.storage.database.DatabaseLocation;

/** One PostgreSQL server for the tests of a JVM: in a container where there is Docker, and else a local process. */
public final class Postgres {

    private static final String USER = "postgres";
    private static final String PASSWORD = UUID.randomUUID().toString();
    private static final String ADDRESS = start();

    private Postgres() {}

    public static DatabaseLocation emptyDatabase(Path folder) {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        JdbcClient.create(new DriverManagerDataSource(ADDRESS + "postgres", USER, PASSWORD))
                .sql("create database " + name)
                .update();
        return new DatabaseLocation(folder, ADDRESS + name, USER, PASSWORD);
    }

    private static String start() {
        if (hasDocker()) {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine")
                    .withUsername(USER)
                    .withPassword(PASSWORD);
            container.start();
            return "jdbc:postgresql://" + container.getHost() + ":" + container.getFirstMappedPort() + "/";
        }
        try {
            EmbeddedPostgres server = LocalPostgres.builder().start();
            return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With no sign of an engine, Testcontainers' own search would take seconds and log errors. */
    private static boolean hasDocker() {
        boolean likely = System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || OS.WINDOWS.isCurrentOs();
        return likely && DockerClientFactory.instance().isDockerAvailable();
    }
}

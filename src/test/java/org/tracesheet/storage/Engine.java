package org.tracesheet.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.env.MockEnvironment;
import org.tracesheet.Postgres;

/** The two databases, for tests that must pass on both. */
enum Engine {
    H2,
    POSTGRESQL;

    Location empty(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "data");
        return this == H2 ? Location.h2(folder) : Postgres.emptyDatabase(folder);
    }

    /** Opens a database as a server does. */
    static Database serve(Location location) throws IOException {
        return new StorageConfiguration()
                .database(new MockEnvironment()
                        .withProperty("tracesheet.data", location.folder().toString())
                        .withProperty("spring.datasource.url", location.url())
                        .withProperty("spring.datasource.username", location.user())
                        .withProperty("spring.datasource.password", location.password()));
    }

    static <T> T ask(Location location, Function<JdbcClient, T> question) throws IOException {
        try (Database database = new Database(location)) {
            return question.apply(JdbcClient.create(database.connections()));
        }
    }
}

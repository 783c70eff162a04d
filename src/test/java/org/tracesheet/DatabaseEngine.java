package org.tracesheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.env.MockEnvironment;
import org.tracesheet.storage.StorageConfiguration;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;

/** The two databases, for tests that must pass on both. */
public enum DatabaseEngine {
    H2,
    POSTGRESQL;

    public DatabaseLocation empty(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "data");
        return this == H2 ? DatabaseLocation.h2(folder) : Postgres.emptyDatabase(folder);
    }

    /** Opens a database as a server does. */
    public static Database serve(DatabaseLocation location) throws IOException {
        return new StorageConfiguration()
                .database(new MockEnvironment()
                        .withProperty("tracesheet.data", location.folder().toString())
                        .withProperty("spring.datasource.url", location.url())
                        .withProperty("spring.datasource.username", location.user())
                        .withProperty("spring.datasource.password", location.password()));
    }

    public static <T> T ask(DatabaseLocation location, Function<JdbcClient, T> question) throws IOException {
        try (Database database = new Database(location)) {
            return question.apply(JdbcClient.create(database.connections()));
        }
    }
}

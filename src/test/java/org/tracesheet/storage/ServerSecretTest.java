package org.tracesheet.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.storage.database.Database;
import org.tracesheet.storage.database.DatabaseLocation;

class ServerSecretTest {

    @Test
    void isKeptAndTellsItsPartsApart(@TempDir Path folder) throws IOException {
        try (Database database = new Database(DatabaseLocation.h2(folder))) {
            JdbcClient jdbc = JdbcClient.create(database.connections());
            ServerSecretRepository repository = new ServerSecretRepository(jdbc);

            jdbc.sql("create table server_secret (id integer primary key, secret varchar)")
                    .update();
            long seed = new ServerSecret(repository).seed(1, 23);

            assertThat(new ServerSecret(repository).seed(1, 23)).isEqualTo(seed);
            assertThat(new ServerSecret(repository).seed(12, 3)).isNotEqualTo(seed);
            jdbc.sql("delete from server_secret").update();
            assertThat(new ServerSecret(repository).seed(1, 23)).isNotEqualTo(seed);
        }
    }
}

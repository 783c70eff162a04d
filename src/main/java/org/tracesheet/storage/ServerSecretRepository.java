package org.tracesheet.storage;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The one row that holds the {@link ServerSecret}. */
@Component
class ServerSecretRepository {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final JdbcClient jdbc;

    ServerSecretRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    byte[] findOrCreate() {
        return HexFormat.of().parseHex(find().orElseGet(this::create));
    }

    /** Rewrites the row unchanged, and returns whether that worked. */
    boolean probeWrite() {
        try {
            return jdbc.sql("update server_secret set secret = secret").update() == 1;
        } catch (DataAccessException failure) {
            return false;
        }
    }

    private Optional<String> find() {
        return jdbc.sql("select secret from server_secret").query(String.class).optional();
    }

    private String create() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        String secret = HexFormat.of().formatHex(bytes);
        try {
            String insert = "insert into server_secret (id, secret) values (1, ?)";
            jdbc.sql(insert).param(secret).update();
            return secret;
        } catch (DuplicateKeyException anotherNodeWasFirst) {
            return find().orElseThrow();
        }
    }
}

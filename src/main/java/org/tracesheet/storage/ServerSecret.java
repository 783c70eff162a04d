package org.tracesheet.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A random key, made at the first start and kept in the database, so that every node derives the same values. */
@Component
public class ServerSecret {

    private static final String HMAC = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final SecretKeySpec key;

    public ServerSecret(JdbcClient jdbc) {
        key = new SecretKeySpec(HexFormat.of().parseHex(stored(jdbc).orElseGet(() -> create(jdbc))), HMAC);
    }

    /** 32 bytes that depend only on the secret and the parts. Name the purpose first, so that uses stay apart. */
    public byte[] derive(String purpose, Object... parts) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            for (Object part : parts) {
                String text = part.toString();
                mac.update((text.length() + ":" + text).getBytes(UTF_8));
            }
            return mac.doFinal(purpose.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A seed that cannot be foretold without the secret. */
    public long seed(Object... parts) {
        return ByteBuffer.wrap(derive("seed", parts)).getLong();
    }

    private static Optional<String> stored(JdbcClient jdbc) {
        return jdbc.sql("select secret from server_secret").query(String.class).optional();
    }

    private static String create(JdbcClient jdbc) {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        String secret = HexFormat.of().formatHex(bytes);
        try {
            jdbc.sql("insert into server_secret (id, secret) values (1, ?)")
                    .param(secret)
                    .update();
            return secret;
        } catch (DuplicateKeyException anotherNodeWasFirst) {
            return stored(jdbc).orElseThrow();
        }
    }
}

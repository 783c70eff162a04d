package org.tracesheet.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.stereotype.Component;

/** A random key, made at the first start and kept in the database, so that every node derives the same values. */
@Component
public class ServerSecret {

    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    public ServerSecret(ServerSecretRepository repository) {
        key = new SecretKeySpec(repository.findOrCreate(), HMAC);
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

    /** A seed that cannot be predicted without the secret. */
    public long seed(Object... parts) {
        return ByteBuffer.wrap(derive("seed", parts)).getLong();
    }
}

package org.tracesheet.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.springframework.security.crypto.keygen.BytesKeyGenerator;
import org.springframework.security.crypto.keygen.KeyGenerators;

/** Random secrets for links and headers. They are too long to guess, so a fast hash is enough for storing them. */
public final class Tokens {

    private static final BytesKeyGenerator RANDOM = KeyGenerators.secureRandom(20);

    private Tokens() {}

    /** 160 random bits, in hexadecimal, which mail programs and spreadsheets leave alone. */
    public static String random() {
        return HexFormat.of().formatHex(RANDOM.generateKey());
    }

    public static String hash(String token) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Compares in constant time. Nothing matches a secret that is not set. */
    public static boolean matches(String token, String secret) {
        return !secret.isBlank()
                && MessageDigest.isEqual(token.getBytes(UTF_8), secret.strip().getBytes(UTF_8));
    }
}

package org.tracesheet.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Secrets that travel in links and headers. They are too long to guess, so a fast hash is enough to store them. */
public final class Tokens {

    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    /** 160 random bits, in hexadecimal, which mail programs and spreadsheets leave alone. */
    public static String random() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public static String hash(String token) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Compares in constant time. Nothing matches a secret that is not set. */
    public static boolean matches(String given, String secret) {
        return !secret.isBlank()
                && MessageDigest.isEqual(given.getBytes(UTF_8), secret.strip().getBytes(UTF_8));
    }
}

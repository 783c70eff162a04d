package org.tracesheet.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAPublicKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** RS256 by the JDK alone, so that the library under test does not check its own work. */
public final class Jwt {
    /** Of the size that a real LMS uses. It takes up to a second to make, so the tests share it. */
    public static final KeyPair SECOND_KEY = pair(2048);

    private Jwt() {}

    static KeyPair pair(int bits) {
        try {
            var generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(bits);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String sign(String keyId, KeyPair pair, JsonNode claims) {
        String signed = encode("{\"alg\":\"RS256\",\"kid\":\"" + keyId + "\"}") + "." + encode(claims.toString());
        try {
            var rsa = Signature.getInstance("SHA256withRSA");
            rsa.initSign(pair.getPrivate());
            rsa.update(signed.getBytes(UTF_8));
            return signed + "." + encode(rsa.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static ObjectNode keySet(String keyId, KeyPair pair) {
        byte[] signed = ((RSAPublicKey) pair.getPublic()).getModulus().toByteArray();
        ObjectNode set = LmsJson.object();
        set.putArray("keys")
                .addObject()
                .put("kty", "RSA")
                .put("kid", keyId)
                .put("e", "AQAB")
                .put("n", encode(Arrays.copyOfRange(signed, 1, signed.length)));
        return set;
    }

    /** The claims, if the key that the token names is in the set and has signed it. */
    static Optional<JsonNode> verified(String token, JsonNode keySet) throws GeneralSecurityException {
        String[] parts = token.split("\\.");
        for (JsonNode key : keySet.get("keys")) {
            if (key.get("kid").equals(part(token, 0).get("kid"))) {
                var rsa = Signature.getInstance("SHA256withRSA");
                rsa.initVerify(KeyFactory.getInstance("RSA")
                        .generatePublic(new RSAPublicKeySpec(number(key.get("n")), number(key.get("e")))));
                rsa.update((parts[0] + "." + parts[1]).getBytes(UTF_8));
                return rsa.verify(decode(parts[2])) ? Optional.of(part(token, 1)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    static JsonNode part(String token, int index) {
        return LmsJson.read(new String(decode(token.split("\\.")[index]), UTF_8));
    }

    public static String encode(String text) {
        return encode(text.getBytes(UTF_8));
    }

    static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static byte[] decode(String text) {
        return Base64.getUrlDecoder().decode(text);
    }

    private static BigInteger number(JsonNode text) {
        return new BigInteger(1, decode(text.asString()));
    }
}

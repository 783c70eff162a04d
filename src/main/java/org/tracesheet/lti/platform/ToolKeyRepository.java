package org.tracesheet.lti.platform;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.node.ObjectNode;

/** This server's RSA keys, which sign its messages to an LMS. The first is made on demand, to keep start-up quick. */
@Repository
public class ToolKeyRepository {
    /** An LMS caches our key set, so a new key is published for this long before it signs. */
    public static final Duration ROTATION_DELAY = Duration.ofHours(1);

    private static final Duration TOKEN_LIFETIME = Duration.ofMinutes(5);

    public record ToolKey(long id, RSAKey pair, Instant made) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ToolKeyRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Oldest first, and never empty. Nodes that make a first key at once publish both, which does no harm. */
    synchronized List<ToolKey> findAll() {
        List<ToolKey> keys = jdbc.sql("select id, jwk, made from lti_key order by id")
                .query(ToolKeyRepository::read)
                .list();
        if (keys.isEmpty()) {
            add();
            return findAll();
        }
        return keys;
    }

    public ToolKey signingKey() {
        Instant known = clock.instant().minus(ROTATION_DELAY);
        return findAll().stream()
                .reduce((older, newer) -> newer.made().isAfter(known) ? older : newer)
                .orElseThrow();
    }

    public String publicKeySet() {
        List<JWK> pairs = findAll().stream().<JWK>map(ToolKey::pair).toList();
        return new JWKSet(pairs).toPublicJWKSet().toString();
    }

    void add() {
        try {
            RSAKey pair = new RSAKeyGenerator(2048)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint(true)
                    .generate();
            jdbc.sql("insert into lti_key (jwk, made) values (?, ?)")
                    .params(pair.toJSONString(), clock.instant().atOffset(ZoneOffset.UTC))
                    .update();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    void delete(long id) {
        jdbc.sql("delete from lti_key where id = ?").param(id).update();
    }

    /** Adds the times of issue and expiry to the claims, and returns them as a signed JWT. */
    public String sign(ObjectNode claims) {
        Instant now = clock.instant();
        claims.put("iat", now.getEpochSecond())
                .put("exp", now.plus(TOKEN_LIFETIME).getEpochSecond());
        RSAKey pair = signingKey().pair();
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(pair.getKeyID())
                .build();
        JWSObject token = new JWSObject(header, new Payload(claims.toString()));
        try {
            token.sign(new RSASSASigner(pair));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    private static ToolKey read(ResultSet row, int number) throws SQLException {
        try {
            Instant made = row.getObject("made", OffsetDateTime.class).toInstant();
            return new ToolKey(row.getLong("id"), RSAKey.parse(row.getString("jwk")), made);
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }
}

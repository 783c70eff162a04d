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
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** The keys that this server signs with. The first is made when it is first needed, which spares the start-up. */
@Component
public class ToolKeyRepository {
    /** An LMS keeps our key set for a while, so a new key is published for this long before it signs. */
    public static final Duration NOTICE = Duration.ofHours(1);

    private static final Duration TOKEN_LIFE = Duration.ofMinutes(5);

    public record ToolKey(long id, RSAKey pair, Instant made) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ToolKeyRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Oldest first, and never empty. Nodes that make a first key at once publish both, which does no harm. */
    synchronized List<ToolKey> all() {
        List<ToolKey> keys = jdbc.sql("select id, jwk, made from lti_key order by id")
                .query((row, n) -> new ToolKey(
                        row.getLong(1),
                        parse(row.getString(2)),
                        row.getObject(3, OffsetDateTime.class).toInstant()))
                .list();
        if (keys.isEmpty()) {
            add();
            return all();
        }
        return keys;
    }

    public ToolKey signing() {
        Instant known = clock.instant().minus(NOTICE);
        return all().stream()
                .reduce((older, newer) -> newer.made().isAfter(known) ? older : newer)
                .orElseThrow();
    }

    public String published() {
        return new JWKSet(all().stream()
                        .<JWK>map(toolKey -> toolKey.pair().toPublicJWK())
                        .toList())
                .toString();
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

    void withdraw(long id) {
        jdbc.sql("delete from lti_key where id = ?").param(id).update();
    }

    /** Dates and signs a message to an LMS. */
    public String sign(ObjectNode claims) {
        Instant now = clock.instant();
        claims.put("iat", now.getEpochSecond()).put("exp", now.plus(TOKEN_LIFE).getEpochSecond());
        RSAKey pair = signing().pair();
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

    private static RSAKey parse(String jwk) {
        try {
            return RSAKey.parse(jwk);
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }
}

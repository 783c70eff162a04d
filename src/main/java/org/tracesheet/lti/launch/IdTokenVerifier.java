package org.tracesheet.lti.launch;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.tracesheet.language.Text;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.PlatformKeyCache;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.storage.ServerSecret;

/** Holds an LMS's token to its registration and to the login that asked for it. */
@Component
class IdTokenVerifier {
    private static final Duration SKEW = Duration.ofSeconds(30);
    private static final Duration OLDEST = Duration.ofMinutes(10);
    private static final int LONGEST_TOKEN = 64_000;

    private final PlatformRepository platforms;
    private final PlatformKeyCache keys;
    private final ServerSecret secret;
    private final Clock clock;

    IdTokenVerifier(PlatformRepository platforms, PlatformKeyCache keys, ServerSecret secret, Clock clock) {
        this.platforms = platforms;
        this.keys = keys;
        this.secret = secret;
        this.clock = clock;
    }

    Launch verify(LoginState login, String idToken) {
        Platform platform =
                platforms.find(login.platformId()).orElseThrow(() -> Launch.refused(Text.of("lti.launch.stale")));
        require(idToken.length() <= LONGEST_TOKEN, Text.of("lti.launch.signature"));
        Launch launch;
        try {
            SignedJWT token = SignedJWT.parse(idToken);
            require(isSigned(token, platform), Text.of("lti.launch.signature"));
            JWTClaimsSet claims = token.getJWTClaimsSet();
            require(isFor(platform, claims), Text.of("lti.launch.audience"));
            require(isCurrent(claims), Text.of("lti.launch.expired"));
            require(login.nonce(secret).equals(claims.getClaim("nonce")), Text.of("lti.launch.stale"));
            launch = new Launch(platform, LmsJson.read(token.getPayload().toString()));
        } catch (ParseException | JOSEException malformed) {
            throw Launch.refused(Text.of("lti.launch.signature"));
        }
        launch.check();
        require(
                platforms.admits(platform.id(), launch.deployment()),
                Text.of("lti.launch.deployment", launch.deployment()));
        return launch;
    }

    private boolean isSigned(SignedJWT token, Platform platform) throws JOSEException {
        JWSHeader header = token.getHeader();
        if (!header.getAlgorithm().equals(JWSAlgorithm.RS256) || header.getKeyID() == null) {
            return false;
        }
        Optional<RSAKey> key = keys.find(platform, header.getKeyID());
        return key.isPresent() && token.verify(new RSASSAVerifier(key.get()));
    }

    /** We trust no audience but ourselves. */
    private static boolean isFor(Platform platform, JWTClaimsSet claims) {
        Object party = claims.getClaim("azp");
        return platform.issuer().equals(claims.getIssuer())
                && claims.getAudience().equals(List.of(platform.clientId()))
                && (party == null || party.equals(platform.clientId()));
    }

    private boolean isCurrent(JWTClaimsSet claims) {
        Instant now = clock.instant();
        Date issued = claims.getIssueTime();
        Date starts = claims.getNotBeforeTime();
        Date expires = claims.getExpirationTime();
        return issued != null
                && expires != null
                && expires.toInstant().isAfter(now.minus(SKEW))
                && issued.toInstant().isAfter(now.minus(OLDEST))
                && issued.toInstant().isBefore(now.plus(SKEW))
                && (starts == null || starts.toInstant().isBefore(now.plus(SKEW)));
    }

    private static void require(boolean holds, Text reason) {
        if (!holds) {
            throw Launch.refused(reason);
        }
    }
}

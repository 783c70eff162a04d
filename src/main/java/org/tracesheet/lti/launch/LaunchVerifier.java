package org.tracesheet.lti.launch;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.PlatformKeyCache;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.storage.ServerSecret;
import org.tracesheet.web.PublicUrl;

/** Checks that a launch is genuine: first its ID token, then the ticket that stands for it on later pages. */
@Component
class LaunchVerifier {
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(30);
    private static final Duration MAX_TOKEN_AGE = Duration.ofMinutes(10);
    private static final int MAX_TOKEN_LENGTH = 64_000;

    private final PlatformRepository platforms;
    private final PlatformKeyCache keys;
    private final LaunchTicketRepository tickets;
    private final ServerSecret secret;
    private final PublicUrl publicUrl;
    private final Clock clock;

    LaunchVerifier(
            PlatformRepository platforms,
            PlatformKeyCache keys,
            LaunchTicketRepository tickets,
            ServerSecret secret,
            PublicUrl publicUrl,
            Clock clock) {
        this.platforms = platforms;
        this.keys = keys;
        this.tickets = tickets;
        this.secret = secret;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    Launch verifyIdToken(LoginState login, String idToken) {
        Platform platform = platforms.find(login.platformId()).orElseThrow(() -> Launch.refused("lti.launch.stale"));
        require(idToken.length() <= MAX_TOKEN_LENGTH, "lti.launch.signature");
        try {
            SignedJWT token = SignedJWT.parse(idToken);
            require(isSignedBy(platform, token), "lti.launch.signature");
            JWTClaimsSet claims = token.getJWTClaimsSet();
            require(hasIssuerAndAudience(platform, claims), "lti.launch.audience");
            require(isCurrent(claims), "lti.launch.expired");
            require(login.nonce(secret).equals(claims.getClaim("nonce")), "lti.launch.stale");
            Launch launch = new Launch(platform, LmsJson.read(token.getPayload().toString()));
            launch.validate();
            String deployment = launch.deployment();
            require(platforms.checkDeployment(platform.id(), deployment), "lti.launch.deployment", deployment);
            return launch;
        } catch (ParseException | JOSEException malformed) {
            throw Launch.refused("lti.launch.signature");
        }
    }

    /**
     * A ticket must come from one of our pages, which offers it only in the browser that began the login. Otherwise
     * another site could sign its visitors in with a launch of its own (login CSRF).
     */
    Launch verifyTicket(String ticket, HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        boolean sameOrigin = site == null
                ? LmsUrls.origin(URI.create(publicUrl.of("/"))).equals(request.getHeader("Origin"))
                : site.equals("same-origin");
        require(sameOrigin, "lti.launch.elsewhere");
        return tickets.get(ticket);
    }

    private boolean isSignedBy(Platform platform, SignedJWT token) throws JOSEException {
        JWSHeader header = token.getHeader();
        if (!header.getAlgorithm().equals(JWSAlgorithm.RS256) || header.getKeyID() == null) {
            return false;
        }
        Optional<RSAKey> key = keys.find(platform, header.getKeyID());
        return key.isPresent() && token.verify(new RSASSAVerifier(key.get()));
    }

    /** We must be the only audience. */
    private static boolean hasIssuerAndAudience(Platform platform, JWTClaimsSet claims) {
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
                && expires.toInstant().isAfter(now.minus(CLOCK_SKEW))
                && issued.toInstant().isAfter(now.minus(MAX_TOKEN_AGE))
                && issued.toInstant().isBefore(now.plus(CLOCK_SKEW))
                && (starts == null || starts.toInstant().isBefore(now.plus(CLOCK_SKEW)));
    }

    private static void require(boolean holds, String key, Object... arguments) {
        if (!holds) {
            throw Launch.refused(key, arguments);
        }
    }
}

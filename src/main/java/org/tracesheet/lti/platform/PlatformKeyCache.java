package org.tracesheet.lti.platform;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.limit.ConcurrencyLimit;

/** Caches each LMS's public keys (its JWK set), until they are old or a launch names a new one. */
@Component
public class PlatformKeyCache {
    private static final Duration LIFETIME = Duration.ofMinutes(10);
    /** Anyone can post a token with an unknown key id, and that must not make us call the LMS each time. */
    private static final Duration MIN_FETCH_INTERVAL = Duration.ofSeconds(10);

    private final Map<String, CachedKeySet> sets = new ConcurrentHashMap<>();
    private final LmsClient lms;
    private final Clock clock;

    PlatformKeyCache(LmsClient lms, Clock clock) {
        this.lms = lms;
        this.clock = clock;
    }

    public Optional<RSAKey> find(Platform platform, String keyId) {
        return sets.computeIfAbsent(platform.keySetUrl(), CachedKeySet::new).find(keyId);
    }

    private final class CachedKeySet {
        private final String url;
        private final ConcurrencyLimit oneAtATime = new ConcurrencyLimit(1);
        private volatile JWKSet keys = new JWKSet();
        private volatile @Nullable LmsException failure;
        private volatile Instant fetched = Instant.EPOCH;

        CachedKeySet(String url) {
            this.url = url;
        }

        Optional<RSAKey> find(String keyId) {
            oneAtATime.runIfNeeded(() -> needsFetch(keyId), this::fetch);
            if (keys.getKeyByKeyId(keyId) instanceof RSAKey key) {
                return Optional.of(key);
            }
            LmsException last = failure;
            if (last != null) {
                throw last;
            }
            if (needsFetch(keyId)) { // too many were waiting to fetch
                throw new LmsException("lti.lms.away", LmsUrls.checked(url).getHost());
            }
            return Optional.empty();
        }

        private boolean needsFetch(String keyId) {
            Duration maxAge = keys.getKeyByKeyId(keyId) == null ? MIN_FETCH_INTERVAL : LIFETIME;
            return Duration.between(fetched, clock.instant()).abs().compareTo(maxAge) > 0;
        }

        /** On a failure, the cached keys stay in use. */
        private void fetch() {
            try {
                var request = LmsClient.get(LmsUrls.checked(url), "application/json");
                keys = JWKSet.parse(lms.send(request).body());
                failure = null;
            } catch (ParseException unreadable) {
                failure = LmsException.unreadable();
            } catch (LmsException failed) {
                failure = failed;
            }
            fetched = clock.instant();
        }
    }
}

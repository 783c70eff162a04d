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

/** The keys that each LMS signs with, fetched when they are old or when a launch names a new one. */
@Component
public class PlatformKeyCache {
    private static final Duration LIFE = Duration.ofMinutes(10);
    /** Anyone can post a token that names an unknown key, and must not make us call the LMS each time. */
    private static final Duration PAUSE = Duration.ofSeconds(10);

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
        private final String address;
        private final ConcurrencyLimit asking = new ConcurrencyLimit(1);
        private volatile JWKSet keys = new JWKSet();
        private volatile @Nullable LmsException failure;
        private volatile Instant asked = Instant.EPOCH;

        CachedKeySet(String address) {
            this.address = address;
        }

        Optional<RSAKey> find(String keyId) {
            asking.runIfNeeded(() -> isDue(keyId), this::fetch);
            if (keys.getKeyByKeyId(keyId) instanceof RSAKey key) {
                return Optional.of(key);
            }
            LmsException last = failure;
            if (last != null) {
                throw last;
            }
            if (isDue(keyId)) {
                throw new LmsException("lti.lms.away", LmsUrls.checked(address).getHost()); // the line was too long
            }
            return Optional.empty();
        }

        private boolean isDue(String keyId) {
            boolean known = keys.getKeyByKeyId(keyId) != null;
            return Duration.between(asked, clock.instant()).abs().compareTo(known ? LIFE : PAUSE) > 0;
        }

        /** If it fails, the keys in hand go on serving. */
        private void fetch() {
            try {
                keys = JWKSet.parse(lms.send(LmsClient.get(LmsUrls.checked(address), "application/json"))
                        .body());
                failure = null;
            } catch (ParseException unreadable) {
                failure = new LmsException("lti.lms.unreadable", "");
            } catch (LmsException failed) {
                failure = failed;
            }
            asked = clock.instant();
        }
    }
}

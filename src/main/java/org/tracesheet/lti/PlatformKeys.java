package org.tracesheet.lti;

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
import org.tracesheet.account.Turns;

/** The keys that each LMS signs with, fetched when they are old or when a launch names a new one. */
@Component
class PlatformKeys {
    private static final Duration LIFE = Duration.ofMinutes(10);
    /** Anyone can post a token that names an unknown key, and must not make us call the LMS each time. */
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final Map<String, KeySet> sets = new ConcurrentHashMap<>();
    private final Wire wire;
    private final Clock clock;

    PlatformKeys(Wire wire, Clock clock) {
        this.wire = wire;
        this.clock = clock;
    }

    Optional<RSAKey> find(Platform platform, String keyId) {
        return sets.computeIfAbsent(platform.keySetUrl(), KeySet::new).find(keyId);
    }

    private final class KeySet {
        private final String address;
        private final Turns asking = new Turns(1);
        private volatile JWKSet keys = new JWKSet();
        private volatile @Nullable LmsFailure failure;
        private volatile Instant asked = Instant.EPOCH;

        KeySet(String address) {
            this.address = address;
        }

        Optional<RSAKey> find(String keyId) {
            asking.runIf(() -> isDue(keyId), this::fetch);
            if (keys.getKeyByKeyId(keyId) instanceof RSAKey key) {
                return Optional.of(key);
            }
            LmsFailure last = failure;
            if (last != null) {
                throw last;
            }
            if (isDue(keyId)) {
                throw new LmsFailure("lti.lms.away", Addresses.checked(address).getHost()); // the line was too long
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
                keys = JWKSet.parse(wire.send(Wire.get(Addresses.checked(address), "application/json"))
                        .body());
                failure = null;
            } catch (ParseException unreadable) {
                failure = new LmsFailure("lti.lms.unreadable", "");
            } catch (LmsFailure failed) {
                failure = failed;
            }
            asked = clock.instant();
        }
    }
}

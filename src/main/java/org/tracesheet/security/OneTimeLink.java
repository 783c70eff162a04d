package org.tracesheet.security;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;

/** What is kept of a one-time link: enough to know it again, not enough to make it. */
@Embeddable
public record OneTimeLink(String linkHash, Instant linkExpires) {

    public static final Duration LIFETIME = Duration.ofDays(30);

    public static OneTimeLink of(String token, Instant now) {
        return new OneTimeLink(Tokens.hash(token), now.plus(LIFETIME));
    }
}

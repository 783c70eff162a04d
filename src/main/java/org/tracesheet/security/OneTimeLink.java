package org.tracesheet.security;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;

/** The stored part of a one-time link. The hash recognises its token, but does not reveal it. */
@Embeddable
public record OneTimeLink(String linkHash, Instant linkExpires) {

    public static final Duration LIFETIME = Duration.ofDays(30);

    public static OneTimeLink of(String token, Instant now) {
        return new OneTimeLink(Tokens.hash(token), now.plus(LIFETIME));
    }
}

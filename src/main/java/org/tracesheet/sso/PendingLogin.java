package org.tracesheet.sso;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * A single sign-on in progress, kept in the session.
 *
 * @param next the page to go on to
 * @param identity who the provider says they are; null until they are back
 */
record PendingLogin(String next, @Nullable SsoIdentity identity, Instant since) implements Serializable {

    private static final String ATTRIBUTE = PendingLogin.class.getName();

    /** Short, so that the next user of a shared computer cannot take over the identity. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    static Optional<PendingLogin> of(HttpServletRequest request) {
        return Optional.ofNullable((PendingLogin) WebUtils.getSessionAttribute(request, ATTRIBUTE));
    }

    static String nextOf(HttpServletRequest request) {
        return of(request).map(PendingLogin::next).orElse("/");
    }

    static void clear(HttpServletRequest request) {
        WebUtils.setSessionAttribute(request, ATTRIBUTE, null);
    }

    void save(HttpServletRequest request) {
        WebUtils.setSessionAttribute(request, ATTRIBUTE, this);
    }

    Optional<SsoIdentity> identityAt(Instant now) {
        return Optional.ofNullable(identity).filter(proved -> now.isBefore(since.plus(LIFETIME)));
    }
}

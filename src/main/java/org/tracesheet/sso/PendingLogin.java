package org.tracesheet.sso;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * A visit to the provider, kept in the session.
 *
 * @param next the page to go on to
 * @param identity who they proved to be; null until they are back
 */
record PendingLogin(String next, @Nullable SsoIdentity identity, Instant since) implements Serializable {

    private static final String ATTRIBUTE = PendingLogin.class.getName();

    /** Short, so that whoever comes to a shared computer next finds no identity lying there. */
    private static final Duration LIFE = Duration.ofMinutes(10);

    static Optional<PendingLogin> of(HttpServletRequest request) {
        return Optional.ofNullable((PendingLogin) WebUtils.getSessionAttribute(request, ATTRIBUTE));
    }

    static String nextOf(HttpServletRequest request) {
        return of(request).map(PendingLogin::next).orElse("/");
    }

    static void end(HttpServletRequest request) {
        WebUtils.setSessionAttribute(request, ATTRIBUTE, null);
    }

    void keep(HttpServletRequest request) {
        WebUtils.setSessionAttribute(request, ATTRIBUTE, this);
    }

    Optional<SsoIdentity> provedAt(Instant now) {
        return Optional.ofNullable(identity).filter(proved -> now.isBefore(since.plus(LIFE)));
    }
}

package org.tracesheet.account;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/**
 * The principal of a session or an API token. It holds no name or role: those are read at each request. Stored sessions
 * contain it, so its name, package and components must not change.
 *
 * @param sessionStamp the account's stamp at sign-in; the session is over once the two differ
 */
public record SignedIn(long accountId, int sessionStamp) implements Serializable {

    public static Optional<SignedIn> current() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof SignedIn signedIn
                ? Optional.of(signedIn)
                : Optional.empty();
    }

    public SecurityContext asContext() {
        return new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(this, null, List.of()));
    }
}

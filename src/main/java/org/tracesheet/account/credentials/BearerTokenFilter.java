package org.tracesheet.account.credentials;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import org.tracesheet.account.Account;
import org.tracesheet.account.SignedIn;
import org.tracesheet.security.Tokens;

/** Signs in the owner of the token in the Authorization header, for this request only. */
final class BearerTokenFilter extends OncePerRequestFilter {

    private static final String SCHEME = "Bearer ";

    private final ApiTokenRepository apiTokens;
    private final String adminToken;

    BearerTokenFilter(ApiTokenRepository apiTokens, String adminToken) {
        this.apiTokens = apiTokens;
        this.adminToken = adminToken;
    }

    static Optional<String> token(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> StringUtils.startsWithIgnoreCase(header, SCHEME))
                .map(header -> header.substring(SCHEME.length()).strip());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        token(request).flatMap(this::owner).ifPresent(owner -> SecurityContextHolder.setContext(owner.asContext()));
        chain.doFilter(request, response);
    }

    private Optional<SignedIn> owner(String token) {
        return Tokens.matches(token, adminToken)
                ? Optional.of(new SignedIn(Account.ADMIN_TOKEN_ID, 0))
                : apiTokens.findOwner(token);
    }
}

package org.tracesheet.sso;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2LoginAuthenticationFilter;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.stereotype.Component;
import org.tracesheet.account.SignInMethod;
import org.tracesheet.security.BrowserSecurityCustomizer;
import org.tracesheet.web.limit.ConcurrencyLimit;

/**
 * Sets up Spring Security's OpenID Connect login. That signs nobody in: it only stores the identity in the
 * {@link PendingLogin}, and {@link SsoController} does the rest.
 */
@Component
class OidcLoginConfigurer implements BrowserSecurityCustomizer, SignInMethod {

    static final String AUTHORIZATION_PATH = "/sso/to/provider";

    private static final int MAX_CONCURRENT_CALLBACKS = 12;
    private static final ProviderClients CLIENTS = new ProviderClients(Duration.ofSeconds(15));
    private static final Logger LOG = LoggerFactory.getLogger(OidcLoginConfigurer.class);

    private final SsoProperties settings;
    private final ProviderDiscovery discovery;
    private final Clock clock;

    OidcLoginConfigurer(SsoProperties settings, ProviderDiscovery discovery, Clock clock) {
        this.settings = settings;
        this.discovery = discovery;
        this.clock = clock;
    }

    @Override
    public List<SignInButton> links() {
        return settings.isOn() ? List.of(new SignInButton(settings.signInLabel(), "/sso", "/account/sso")) : List.of();
    }

    @Override
    public void customize(HttpSecurity chain) {
        if (!settings.isOn()) {
            return;
        }
        ClientRegistrationRepository clients = id -> discovery.registration().orElse(null);
        var requests = new DefaultOAuth2AuthorizationRequestResolver(clients, "/sso/to");
        if (!settings.prompt().isBlank()) {
            requests.setAuthorizationRequestCustomizer(
                    request -> request.additionalParameters(Map.of("prompt", settings.prompt())));
        }
        chain.addFilterBefore(callbackLimit(), OAuth2LoginAuthenticationFilter.class);
        chain.oauth2Login(login -> login.loginPage("/login")
                .clientRegistrationRepository(clients)
                .authorizedClientRepository(new DiscardingClientRepository())
                .authorizationEndpoint(endpoint -> endpoint.authorizationRequestResolver(requests))
                .tokenEndpoint(endpoint -> endpoint.accessTokenResponseClient(CLIENTS.tokens()))
                .userInfoEndpoint(endpoint -> endpoint.oidcUserService(CLIENTS.users()))
                .loginProcessingUrl(ProviderDiscovery.CALLBACK)
                .successHandler(this::onSuccess)
                .failureHandler(OidcLoginConfigurer::onFailure)
                .withObjectPostProcessor(new KeepSecurityContext()));
    }

    /** Each callback holds a thread while we call the provider, which may be slow. */
    private static Filter callbackLimit() {
        ConcurrencyLimit limit = new ConcurrencyLimit(MAX_CONCURRENT_CALLBACKS);
        RequestMatcher callback = PathPatternRequestMatcher.withDefaults().matcher(ProviderDiscovery.CALLBACK);
        return (request, response, chain) -> {
            if (callback.matches((HttpServletRequest) request)) {
                limit.doFilter(request, (HttpServletResponse) response, chain);
            } else {
                chain.doFilter(request, response);
            }
        };
    }

    private void onSuccess(HttpServletRequest request, HttpServletResponse response, Authentication authentication)
            throws IOException {
        if (authentication.getPrincipal() instanceof OidcUser user) {
            SsoIdentity identity = SsoIdentity.of(user, settings.verifiedClaim());
            new PendingLogin(PendingLogin.nextOf(request), identity, clock.instant()).save(request);
        }
        response.sendRedirect(request.getContextPath() + "/sso/back");
    }

    private static void onFailure(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        // The code alone: the description can quote a token, and anyone can send either.
        String code = cause instanceof OAuth2AuthenticationException refused
                ? refused.getError().getErrorCode()
                : "";
        LOG.warn("Single sign-on failed: {}", code.matches("[a-z_]{1,50}") ? code : "unknown");
        response.sendRedirect(request.getContextPath() + "/sso/failed");
    }

    /** Keeps the provider's user from replacing a signed-in user who is connecting their account. */
    private static final class KeepSecurityContext implements ObjectPostProcessor<OAuth2LoginAuthenticationFilter> {
        @Override
        public <F extends OAuth2LoginAuthenticationFilter> F postProcess(F filter) {
            filter.setSecurityContextRepository(new NullSecurityContextRepository());
            return filter;
        }
    }

    /** We never call the provider after sign-in, so storing its tokens would only be a risk. */
    private static final class DiscardingClientRepository implements OAuth2AuthorizedClientRepository {
        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals") // the interface's own signature
        public <T extends OAuth2AuthorizedClient> @Nullable T loadAuthorizedClient(
                String id, Authentication user, HttpServletRequest request) {
            return null;
        }

        @Override
        public void saveAuthorizedClient(
                OAuth2AuthorizedClient client,
                Authentication user,
                HttpServletRequest request,
                HttpServletResponse response) {}

        @Override
        public void removeAuthorizedClient(
                String id, Authentication user, HttpServletRequest request, HttpServletResponse response) {}
    }
}

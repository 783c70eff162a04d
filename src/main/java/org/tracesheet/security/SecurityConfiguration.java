package org.tracesheet.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.session.NullAuthenticatedSessionStrategy;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.tracesheet.account.credentials.ApiTokenRepository;
import org.tracesheet.account.credentials.BearerTokenFilter;
import org.tracesheet.language.Text;
import org.tracesheet.web.ErrorResponseController;

/** How callers prove who they are. What they may then reach is stated on each handler, by {@code Allow}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {

    private static final String POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'";
    private static final String CLOSED_POLICY = POLICY + "; form-action 'self'; frame-ancestors 'none'";
    private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");

    @Bean
    @Order(1)
    SecurityFilterChain programs(
            HttpSecurity http, ApiTokenRepository tokens, @Value("${tracesheet.metrics-token}") String metricsToken) {
        return http.securityMatcher("/api/**", "/actuator/**")
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(new BearerTokenFilter(tokens), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(routes -> routes.requestMatchers("/api/**", "/actuator/health")
                        .permitAll()
                        .requestMatchers("/actuator/prometheus")
                        .access((caller, call) -> new AuthorizationDecision(BearerTokenFilter.token(call.getRequest())
                                .filter(token -> Tokens.matches(token, metricsToken) || tokens.isAdminToken(token))
                                .isPresent()))
                        .anyRequest()
                        .denyAll())
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, cause) ->
                        refuse(request, response, HttpStatus.UNAUTHORIZED, "error.token")))
                .headers(headers -> headers.addHeaderWriter(policy(request -> false)))
                .build();
    }

    @Bean
    SecurityFilterChain browsers(
            HttpSecurity http,
            ObjectProvider<EmbeddedRoutes> routes,
            ObjectProvider<BrowserSecurityCustomizer> extensions) {
        RequestMatcher embedded = anyOf(routes.stream().flatMap(open -> open.patterns().stream()));
        // Practice stores nothing, so a forged request there has nothing to gain.
        RequestMatcher practice = anyOf(Stream.of("/practice/**"));
        RequestMatcher guarded = request -> CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && !practice.matches(request)
                && !embedded.matches(request);
        http.csrf(csrf -> csrf.csrfTokenRepository(csrfCookie())
                        .requireCsrfProtectionMatcher(guarded)
                        .sessionAuthenticationStrategy(new NullAuthenticatedSessionStrategy()))
                // A neighbouring host could plant that cookie, but cannot hide where its request comes from.
                .authorizeHttpRequests(all -> all.requestMatchers(request -> guarded.matches(request)
                                && request.getDispatcherType() == DispatcherType.REQUEST
                                && OTHER_SITES.contains(String.valueOf(request.getHeader("Sec-Fetch-Site"))))
                        .denyAll()
                        .anyRequest()
                        .permitAll())
                .exceptionHandling(errors -> errors.accessDeniedHandler((request, response, cause) ->
                                refuse(request, response, HttpStatus.FORBIDDEN, "error.csrf"))
                        .authenticationEntryPoint((request, response, cause) ->
                                refuse(request, response, HttpStatus.FORBIDDEN, "error.csrf")))
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(logout -> logout.logoutSuccessUrl("/login?signed-out"))
                .headers(headers ->
                        headers.frameOptions(frames -> frames.disable()).addHeaderWriter(policy(embedded)));
        extensions.orderedStream().forEach(extension -> extension.customize(http));
        return http.build();
    }

    /** Timing each filter would cost every request, and tell an operator nothing that the request's own time does not. */
    @Bean
    static SecurityObservationSettings noFilterTimings() {
        return SecurityObservationSettings.noObservations();
    }

    /** In a cookie, the token outlives the session: a form that was open meanwhile can still be sent. */
    private static CookieCsrfTokenRepository csrfCookie() {
        CookieCsrfTokenRepository repository = new CookieCsrfTokenRepository();
        repository.setHeaderName("X-CSRF-TOKEN");
        repository.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return repository;
    }

    private static HeaderWriter policy(RequestMatcher embedded) {
        return (request, response) -> {
            response.setHeader("Content-Security-Policy", embedded.matches(request) ? POLICY : CLOSED_POLICY);
            response.setHeader("Referrer-Policy", "same-origin");
        };
    }

    private static RequestMatcher anyOf(Stream<String> patterns) {
        List<PathPatternRequestMatcher> matchers =
                patterns.map(PathPatternRequestMatcher.withDefaults()::matcher).toList();
        return request -> matchers.stream().anyMatch(matcher -> matcher.matches(request));
    }

    private static void refuse(HttpServletRequest request, HttpServletResponse response, HttpStatus status, String key)
            throws IOException {
        request.setAttribute(ErrorResponseController.REASON, Text.of(key));
        response.sendError(status.value());
    }
}

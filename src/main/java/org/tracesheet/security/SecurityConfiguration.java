package org.tracesheet.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.session.NullAuthenticatedSessionStrategy;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.HeaderWriter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tracesheet.web.ErrorResponseController;

/**
 * The filter chain for browsers: CSRF, sign-out and security headers. {@code ApiSecurityConfiguration} has the chain
 * for programs. Neither says who may call a handler: each declares that with {@code @Allow}.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
public class SecurityConfiguration implements WebMvcConfigurer {

    private static final String EMBEDDED_POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'";
    private static final String POLICY = EMBEDDED_POLICY + "; form-action 'self'; frame-ancestors 'none'";
    private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");

    /** Writes the Content-Security-Policy and Referrer-Policy. Only embedded routes may be framed or post elsewhere. */
    public static HeaderWriter policyHeaders(RequestMatcher embedded) {
        return (request, response) -> {
            response.setHeader("Content-Security-Policy", embedded.matches(request) ? EMBEDDED_POLICY : POLICY);
            response.setHeader("Referrer-Policy", "same-origin");
        };
    }

    @Bean
    SecurityFilterChain browserChain(
            HttpSecurity http, List<EmbeddedRoutes> routes, List<BrowserSecurityCustomizer> customizers) {
        RequestMatcher embedded = anyOf(routes.stream().flatMap(open -> open.patterns().stream()));
        // Practice stores nothing, so a forged request there has nothing to gain.
        RequestMatcher practice = anyOf(Stream.of("/practice/**"));
        RequestMatcher needsCsrf = request -> CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && !practice.matches(request)
                && !embedded.matches(request);
        // A sibling host could plant the CSRF cookie, but cannot forge Sec-Fetch-Site.
        RequestMatcher forged = request -> needsCsrf.matches(request)
                && request.getDispatcherType() == DispatcherType.REQUEST
                && OTHER_SITES.contains(String.valueOf(request.getHeader("Sec-Fetch-Site")));
        http.csrf(csrf -> csrf.csrfTokenRepository(csrfCookie())
                .requireCsrfProtectionMatcher(needsCsrf)
                .sessionAuthenticationStrategy(new NullAuthenticatedSessionStrategy()));
        http.authorizeHttpRequests(
                all -> all.requestMatchers(forged).denyAll().anyRequest().permitAll());
        http.exceptionHandling(errors -> errors.accessDeniedHandler(SecurityConfiguration::refuseForm)
                .authenticationEntryPoint(SecurityConfiguration::refuseForm));
        http.requestCache(AbstractHttpConfigurer::disable);
        http.logout(logout -> logout.logoutSuccessUrl("/login?signed-out"));
        http.headers(
                headers -> headers.frameOptions(frames -> frames.disable()).addHeaderWriter(policyHeaders(embedded)));
        customizers.forEach(customizer -> customizer.customize(http));
        return http.build();
    }

    /** Timing each filter would slow every request, and tell an operator no more than the request's own time. */
    @Bean
    static SecurityObservationSettings noFilterTimings() {
        return SecurityObservationSettings.noObservations();
    }

    /** Puts the password queue before the authorization check. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        int permits = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        // Tomcat holds about 110 kB of buffers for each open request, so a full queue takes a third of the heap.
        long maxWaiting = Runtime.getRuntime().maxMemory() / 330_000;
        registry.addInterceptor(new PasswordQueueInterceptor(permits, maxWaiting))
                .order(-1);
    }

    /** In a cookie, the CSRF token outlives the session, so a form can still be sent after the session has ended. */
    private static CookieCsrfTokenRepository csrfCookie() {
        CookieCsrfTokenRepository repository = new CookieCsrfTokenRepository();
        repository.setHeaderName("X-CSRF-TOKEN");
        repository.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return repository;
    }

    private static RequestMatcher anyOf(Stream<String> patterns) {
        var matchers =
                patterns.map(PathPatternRequestMatcher.withDefaults()::matcher).toList();
        return request -> matchers.stream().anyMatch(matcher -> matcher.matches(request));
    }

    private static void refuseForm(HttpServletRequest request, HttpServletResponse response, Exception cause)
            throws IOException {
        ErrorResponseController.sendError(request, response, HttpServletResponse.SC_FORBIDDEN, "error.csrf");
    }
}

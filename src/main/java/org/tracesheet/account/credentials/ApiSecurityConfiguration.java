package org.tracesheet.account.credentials;

import static jakarta.servlet.http.HttpServletResponse.SC_UNAUTHORIZED;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.tracesheet.security.SecurityConfiguration;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.ErrorResponseController;

/** The filter chain for the API and the actuator. It is stateless: a bearer token is all that identifies a caller. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class ApiSecurityConfiguration {

    @Bean
    @Order(1)
    SecurityFilterChain apiChain(
            HttpSecurity http,
            ApiTokenRepository apiTokens,
            @Value("${tracesheet.admin-token}") String adminToken,
            @Value("${tracesheet.metrics-token}") String metricsToken) {
        RequestMatcher mayReadMetrics = request -> BearerTokenFilter.token(request)
                .filter(token -> Tokens.matches(token, metricsToken) || Tokens.matches(token, adminToken))
                .isPresent();
        http.securityMatcher("/api/**", "/actuator/**");
        http.csrf(AbstractHttpConfigurer::disable).logout(AbstractHttpConfigurer::disable);
        http.sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
        http.addFilterBefore(new BearerTokenFilter(apiTokens, adminToken), AnonymousAuthenticationFilter.class);
        http.authorizeHttpRequests(routes -> {
            routes.requestMatchers("/api/**", "/actuator/health").permitAll();
            routes.requestMatchers("/actuator/prometheus")
                    .access((caller, call) -> new AuthorizationDecision(mayReadMetrics.matches(call.getRequest())));
            routes.anyRequest().denyAll();
        });
        http.exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, cause) ->
                ErrorResponseController.sendError(request, response, SC_UNAUTHORIZED, "error.token")));
        http.headers(headers -> headers.addHeaderWriter(SecurityConfiguration.policyHeaders(request -> false)));
        return http.build();
    }
}

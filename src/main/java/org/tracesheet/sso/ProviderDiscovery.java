package org.tracesheet.sso;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.stereotype.Component;
import org.tracesheet.web.PublicUrl;
import org.tracesheet.web.limit.ConcurrencyLimit;

/** Fetches the provider's endpoints when they are first needed, so that the server starts while it is down. */
@Component
class ProviderDiscovery {

    static final String CALLBACK = "/sso/callback";

    private static final Logger LOG = LoggerFactory.getLogger(ProviderDiscovery.class);

    private final SsoProperties settings;
    private final PublicUrl publicUrl;
    private final ConcurrencyLimit oneAtATime = new ConcurrencyLimit(1);
    private volatile @Nullable ClientRegistration discovered;

    ProviderDiscovery(SsoProperties settings, PublicUrl publicUrl) {
        this.settings = settings;
        this.publicUrl = publicUrl;
    }

    /** Empty while the provider cannot be reached. */
    Optional<ClientRegistration> registration() {
        oneAtATime.runIfNeeded(() -> discovered == null, this::discover);
        return Optional.ofNullable(discovered)
                .map(found -> ClientRegistration.withClientRegistration(found)
                        .redirectUri(publicUrl.of(CALLBACK))
                        .build());
    }

    private void discover() {
        try {
            var client = ClientRegistrations.fromOidcIssuerLocation(
                            settings.issuer().strip())
                    .registrationId("provider")
                    .clientId(settings.clientId())
                    .clientSecret(settings.clientSecret())
                    .scope("openid", "profile", "email");
            if (settings.clientSecret().isBlank()) {
                client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE);
            }
            discovered = client.build();
        } catch (RuntimeException failure) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
            LOG.warn("Single sign-on cannot use {}: {}", settings.issuer(), cause.getMessage());
        }
    }
}

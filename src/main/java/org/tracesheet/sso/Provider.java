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
import org.tracesheet.account.Site;
import org.tracesheet.account.Turns;

/** Asks the provider for its endpoints when they are first needed, so that the server starts while it is down. */
@Component
class Provider {

    static final String CALLBACK = "/sso/callback";

    private static final Logger LOG = LoggerFactory.getLogger(Provider.class);

    private final SsoSettings settings;
    private final Site site;
    private final Turns asking = new Turns(1);
    private volatile @Nullable ClientRegistration discovered;

    Provider(SsoSettings settings, Site site) {
        this.settings = settings;
        this.site = site;
    }

    /** Empty while the provider cannot be reached. */
    Optional<ClientRegistration> registration() {
        asking.runIf(() -> discovered == null, this::discover);
        return Optional.ofNullable(discovered)
                .map(found -> ClientRegistration.withClientRegistration(found)
                        .redirectUri(site.address(CALLBACK))
                        .build());
    }

    private void discover() {
        try {
            ClientRegistration.Builder client = ClientRegistrations.fromOidcIssuerLocation(
                            settings.issuer().strip())
                    .registrationId("provider")
                    .clientId(settings.clientId())
                    .clientSecret(settings.clientSecret())
                    .scope("openid", "profile", "email");
            if (settings.clientSecret().isBlank()) {
                client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE);
            }
            discovered = client.build();
        } catch (RuntimeException away) {
            LOG.warn(
                    "Single sign-on cannot use {}: {}",
                    settings.issuer(),
                    NestedExceptionUtils.getMostSpecificCause(away).getMessage());
        }
    }
}

package org.tracesheet.sso;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserRequest;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.OAuth2AccessToken;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthorizationException;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;

/** The provider takes connections and never answers. */
class ProviderClientsTest {

    @AutoClose
    private final ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));

    private final String address = "http://127.0.0.1:" + silent.getLocalPort();
    private final ProviderClients calls = new ProviderClients(Duration.ofMillis(200));
    private final ClientRegistration client = ClientRegistration.withRegistrationId("provider")
            .clientId("tracesheet")
            .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
            .redirectUri(address)
            .authorizationUri(address)
            .tokenUri(address)
            .userInfoUri(address)
            .userNameAttributeName("sub")
            .build();

    ProviderClientsTest() throws IOException {}

    @Test
    void theCallForTokensIsGivenUp() {
        var exchange = new OAuth2AuthorizationExchange(
                OAuth2AuthorizationRequest.authorizationCode()
                        .clientId("tracesheet")
                        .authorizationUri(address)
                        .build(),
                OAuth2AuthorizationResponse.success("code").redirectUri(address).build());

        assertThatThrownBy(() ->
                        calls.tokens().getTokenResponse(new OAuth2AuthorizationCodeGrantRequest(client, exchange)))
                .isInstanceOf(OAuth2AuthorizationException.class)
                .hasRootCauseInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void theCallForThePersonIsGivenUp() {
        var request = new OidcUserRequest(
                client,
                new OAuth2AccessToken(OAuth2AccessToken.TokenType.BEARER, "token", null, null, Set.of("profile")),
                OidcIdToken.withTokenValue("token").subject("kim").build());

        assertThatThrownBy(() -> calls.users().loadUser(request))
                .isInstanceOf(OAuth2AuthenticationException.class)
                .hasRootCauseInstanceOf(SocketTimeoutException.class);
    }
}

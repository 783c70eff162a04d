package org.tracesheet.sso;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.tracesheet.language.Text;

/** The settings of the provider, which docs/sso.md describes. Without an issuer, single sign-on is off. */
@ConfigurationProperties("tracesheet.sso")
record SsoProperties(
        @DefaultValue("") String issuer,
        @DefaultValue("") String clientId,
        @DefaultValue("") String clientSecret,
        @DefaultValue("") String name,
        @DefaultValue("email_verified") String verifiedClaim,
        @DefaultValue("") String prompt) {

    SsoProperties {
        if (issuer.isBlank() != clientId.isBlank()) {
            throw new IllegalArgumentException("Set both TRACESHEET_SSO_ISSUER and TRACESHEET_SSO_CLIENT_ID.");
        }
    }

    boolean isOn() {
        return !issuer.isBlank();
    }

    Text signInLabel() {
        return Text.of("sso.sign-in", name.isBlank() ? Text.of("sso.provider") : Text.verbatim(name));
    }

    @Override
    public String toString() {
        return issuer; // and not the secret
    }
}

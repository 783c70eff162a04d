package org.tracesheet.sso;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.oidc.OidcUserInfo;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.tracesheet.account.Names;

/**
 * Someone whom the provider has just vouched for. They are known by issuer and subject alone.
 *
 * @param verified whether the provider says that the email is theirs
 */
record SsoIdentity(
        String issuer,
        String subject,
        String name,
        @Nullable String email,
        boolean verified) implements Serializable {

    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_EMAIL = 254;

    static SsoIdentity of(OidcUser user, String verifiedClaim) {
        String subject = Objects.requireNonNull(user.getSubject());
        String email = Optional.ofNullable(user.getEmail())
                .filter(address -> !address.isBlank() && address.length() <= LONGEST_EMAIL)
                .orElse(null);
        String name = Stream.of(user.getFullName(), user.getPreferredUsername(), email)
                .filter(given -> given != null && !Names.normalise(given).isEmpty())
                .findFirst()
                .orElse(subject);
        // The token and the user-info reply may name different emails, and each vouches only for its own.
        boolean verified = email != null
                && Stream.concat(
                                Stream.of(user.getIdToken().getClaims()),
                                Stream.ofNullable(user.getUserInfo()).map(OidcUserInfo::getClaims))
                        .anyMatch(claims -> email.equals(claims.get("email"))
                                && "true".equals(String.valueOf(claims.get(verifiedClaim))));
        return new SsoIdentity(
                String.valueOf(user.getIssuer()),
                subject,
                name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                email,
                verified);
    }

    /** Only the case of ASCII letters is ignored: an address that merely looks the same is another mailbox. */
    boolean owns(@Nullable String address) {
        return verified && email != null && address != null && folded(email).equals(folded(address));
    }

    private static String folded(String address) {
        StringBuilder folded = new StringBuilder();
        address.chars().forEach(c -> folded.append((char) (c < 128 ? Character.toLowerCase(c) : c)));
        return folded.toString();
    }
}

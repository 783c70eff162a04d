package org.tracesheet.sso;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.oidc.OidcUserInfo;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.tracesheet.account.Names;

/**
 * A user whom the provider has just authenticated. Only the issuer and the subject identify them.
 *
 * @param verified whether the provider has verified the email
 */
record SsoIdentity(
        String issuer,
        String subject,
        String name,
        @Nullable String email,
        boolean verified) implements Serializable {

    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_EMAIL_LENGTH = 254;
    private static final Pattern UPPER_CASE = Pattern.compile("[A-Z]");

    static SsoIdentity of(OidcUser user, String verifiedClaim) {
        String subject = Objects.requireNonNull(user.getSubject());
        String email = Optional.ofNullable(user.getEmail())
                .filter(address -> !address.isBlank() && address.length() <= MAX_EMAIL_LENGTH)
                .orElse(null);
        String name = Stream.of(user.getFullName(), user.getPreferredUsername(), email)
                .filter(given -> given != null && !Names.normalise(given).isEmpty())
                .findFirst()
                .orElse(subject);
        // The token and the user-info response may name different emails, and each vouches only for its own.
        boolean verified = email != null
                && Stream.concat(
                                Stream.of(user.getIdToken().getClaims()),
                                Stream.ofNullable(user.getUserInfo()).map(OidcUserInfo::getClaims))
                        .anyMatch(claims -> email.equals(claims.get("email"))
                                && "true".equals(String.valueOf(claims.get(verifiedClaim))));
        String shortName = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
        return new SsoIdentity(String.valueOf(user.getIssuer()), subject, shortName, email, verified);
    }

    /** Only the case of ASCII letters is ignored: an address that merely looks the same is another mailbox. */
    boolean owns(@Nullable String address) {
        return verified
                && email != null
                && address != null
                && asciiLowerCase(email).equals(asciiLowerCase(address));
    }

    private static String asciiLowerCase(String address) {
        return UPPER_CASE.matcher(address).replaceAll(letter -> letter.group().toLowerCase(Locale.ROOT));
    }
}

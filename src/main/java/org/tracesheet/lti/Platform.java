package org.tracesheet.lti;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/**
 * One registration of this server with an LMS, which LTI calls a platform.
 *
 * @param id 0 until it is stored
 * @param audience the {@code aud} that the LMS expects in a request for an access token; empty for its token URL
 */
public record Platform(
        long id,
        String name,
        String issuer,
        String clientId,
        String authorizationUrl,
        String tokenUrl,
        String keySetUrl,
        String audience) {
    public static final Platform BLANK = new Platform(0, "", "", "", "", "", "", "");
    static final int MAX_ID_LENGTH = 255;
    private static final int MAX_ISSUER_LENGTH = 500;

    /** @throws BadInputException if it cannot be stored with these deployment ids */
    public void validate(List<String> deployments) {
        Names.required(name, Text.of("lti.platform.name"));
        require(issuer, Text.of("lti.platform.issuer"), MAX_ISSUER_LENGTH);
        require(clientId, Text.of("lti.platform.clientId"), MAX_ID_LENGTH);
        Stream.of(authorizationUrl, tokenUrl, keySetUrl).forEach(LmsUrls::checked);
        deployments.forEach(deployment -> require(deployment, Text.of("lti.platform.deployments"), MAX_ID_LENGTH));
    }

    /** Checks a URL that this LMS has sent in a launch or a response. */
    public URI checkUrl(String url) {
        return LmsUrls.checkedFrom(tokenUrl, url);
    }

    private static void require(String value, Text field, int maxLength) {
        if (value.isBlank()) {
            throw new BadInputException("account.field.blank", field);
        }
        if (value.length() > maxLength) {
            throw new BadInputException("account.field.long", field, maxLength);
        }
    }
}

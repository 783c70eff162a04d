package org.tracesheet.lti;

import java.net.URI;
import java.util.stream.Stream;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/**
 * One registration of this server with an LMS.
 *
 * @param id 0 until it is stored
 * @param audience what the LMS wants to be called in a request for a token; empty for its token URL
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
    public static final int LONGEST_ID = 255;
    private static final int LONGEST_ISSUER = 500;

    /** @throws BadInputException unless it is fit to store */
    public void check() {
        Names.required(name, Text.of("lti.platform.name"));
        require(issuer, Text.of("lti.platform.issuer"), LONGEST_ISSUER);
        require(clientId, Text.of("lti.platform.clientId"), LONGEST_ID);
        Stream.of(authorizationUrl, tokenUrl, keySetUrl).forEach(LmsUrls::checked);
    }

    /** An address that this LMS has named in a launch or a reply. */
    public URI address(String named) {
        return LmsUrls.namedBy(tokenUrl, named);
    }

    public static void require(String value, Text field, int longest) {
        if (value.isBlank()) {
            throw new BadInputException("account.field.blank", field);
        }
        if (value.length() > longest) {
            throw new BadInputException("account.field.long", field, longest);
        }
    }
}

package org.tracesheet.lti;

import java.net.URI;
import java.util.stream.Stream;
import org.tracesheet.account.Names;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/**
 * One registration of this server with an LMS.
 *
 * @param id 0 until it is stored
 * @param audience what the LMS wants to be called in a request for a token; empty for its token URL
 */
record Platform(
        long id,
        String name,
        String issuer,
        String clientId,
        String authorizationUrl,
        String tokenUrl,
        String keySetUrl,
        String audience) {
    static final Platform BLANK = new Platform(0, "", "", "", "", "", "", "");
    static final int LONGEST_ID = 255;
    private static final int LONGEST_ISSUER = 500;

    /** @throws BadInput unless it is fit to store */
    void check() {
        Names.required(name, Text.of("lti.platform.name"));
        require(issuer, Text.of("lti.platform.issuer"), LONGEST_ISSUER);
        require(clientId, Text.of("lti.platform.clientId"), LONGEST_ID);
        Stream.of(authorizationUrl, tokenUrl, keySetUrl).forEach(Addresses::checked);
    }

    /** An address that this LMS has named in a launch or a reply. */
    URI address(String named) {
        return Addresses.namedBy(tokenUrl, named);
    }

    static void require(String value, Text field, int longest) {
        if (value.isBlank()) {
            throw new BadInput("account.field.blank", field);
        }
        if (value.length() > longest) {
            throw new BadInput("account.field.long", field, longest);
        }
    }
}

package org.tracesheet.lti;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.tracesheet.language.Text;
import org.tracesheet.web.HttpStatusException;
import tools.jackson.databind.JsonNode;

/** What an LMS has said, over its signature, of who is coming and for what. */
public record Launch(Platform platform, JsonNode claims) {

    public static HttpStatusException refused(Text reason) {
        return new HttpStatusException(HttpStatus.FORBIDDEN, reason);
    }

    /** @throws Refusal unless it is a kind of launch that we serve, with all that we need */
    public void check() {
        boolean served = isDeepLinking()
                ? !LmsJson.text(linking().path("deep_link_return_url")).isEmpty()
                : type().equals("LtiResourceLinkRequest")
                        && isId(LmsJson.text(claim("resource_link").path("id")))
                        && !LmsJson.text(claim("target_link_uri")).isEmpty();
        if (!served || !LmsJson.text(claim("version")).equals(LtiClaims.VERSION) || !isId(deployment())) {
            throw refused(Text.of("lti.launch.kind"));
        }
        if (!user().isIdentified() || !isId(context())) {
            throw refused(Text.of("lti.launch.anonymous"));
        }
    }

    public boolean isDeepLinking() {
        return type().equals("LtiDeepLinkingRequest");
    }

    public JsonNode linking() {
        return claims.path(LtiClaims.LINKING + "deep_linking_settings");
    }

    public String deployment() {
        return LmsJson.text(claim("deployment_id"));
    }

    /** The LMS's id for its course. */
    String context() {
        return LmsJson.text(claim("context").path("id"));
    }

    public String courseTitle() {
        String title = LmsJson.line(claim("context").path("title"));
        return title.isEmpty() ? LmsJson.line(context()) : title;
    }

    public String title() {
        String title = LmsJson.line(claim("resource_link").path("title"));
        return title.isEmpty() ? courseTitle() : title;
    }

    public LmsUser user() {
        return LmsUser.of(claims, claims.path("sub"), claim("lis").path("person_sourcedid"), claim("roles"));
    }

    /** The slug of the worksheet that the link is to; empty for a link to the whole course. */
    public String worksheet() {
        String custom = LmsJson.line(claim("custom").path("worksheet"));
        Matcher typed = Pattern.compile("[?&]worksheet=([\\w.-]+)").matcher(LmsJson.text(claim("target_link_uri")));
        return custom.isEmpty() && typed.find() ? typed.group(1) : custom;
    }

    public String columnUrl() {
        return LmsJson.text(claims.path(LtiClaims.GRADES).path("lineitem"));
    }

    String columnsUrl() {
        return LmsJson.text(claims.path(LtiClaims.GRADES).path("lineitems"));
    }

    String membersUrl() {
        return LmsJson.text(claims.path(LtiClaims.MEMBERS).path("context_memberships_url"));
    }

    private String type() {
        return LmsJson.text(claim("message_type"));
    }

    private JsonNode claim(String name) {
        return claims.path(LtiClaims.CLAIM + name);
    }

    private static boolean isId(String text) {
        return !text.isEmpty() && text.length() <= Platform.LONGEST_ID;
    }
}

package org.tracesheet.lti;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.tracesheet.web.HttpStatusException;
import tools.jackson.databind.JsonNode;

/** An LTI launch: the verified claims of an ID token, which say who is coming and for what. */
public record Launch(Platform platform, JsonNode claims) {

    public static HttpStatusException refused(String key, Object... arguments) {
        return new HttpStatusException(HttpStatus.FORBIDDEN, key, arguments);
    }

    /** Refuses a launch whose message type is unsupported, or that lacks a required claim. */
    public void validate() {
        boolean supported = isDeepLinking()
                ? !returnUrl().isEmpty()
                : type().equals("LtiResourceLinkRequest")
                        && isId(LmsJson.text(claim("resource_link").path("id")))
                        && !LmsJson.text(claim("target_link_uri")).isEmpty();
        if (!supported || !LmsJson.text(claim("version")).equals(LtiClaims.VERSION) || !isId(deployment())) {
            throw refused("lti.launch.kind");
        }
        if (!user().isIdentified() || !isId(contextId())) {
            throw refused("lti.launch.anonymous");
        }
    }

    public boolean isDeepLinking() {
        return type().equals("LtiDeepLinkingRequest");
    }

    public JsonNode deepLinking(String setting) {
        return claims.path(LtiClaims.DEEP_LINKING + "deep_linking_settings").path(setting);
    }

    public String returnUrl() {
        return LmsJson.text(deepLinking("deep_link_return_url"));
    }

    public String deployment() {
        return LmsJson.text(claim("deployment_id"));
    }

    /** The LMS's id for its course. */
    String contextId() {
        return LmsJson.text(claim("context").path("id"));
    }

    public String courseTitle() {
        String title = LmsJson.line(claim("context").path("title"));
        return title.isEmpty() ? LmsJson.line(contextId()) : title;
    }

    public String title() {
        String title = LmsJson.line(claim("resource_link").path("title"));
        return title.isEmpty() ? courseTitle() : title;
    }

    public LmsUser user() {
        return LmsUser.of(claims, claims.path("sub"), claim("lis").path("person_sourcedid"), claim("roles"));
    }

    /** From the link's custom parameter, or else from its URL. Empty for a link to the whole course. */
    public String worksheetSlug() {
        String custom = LmsJson.line(claim("custom").path("worksheet"));
        Matcher typed = Pattern.compile("[?&]worksheet=([\\w.-]+)").matcher(LmsJson.text(claim("target_link_uri")));
        return custom.isEmpty() && typed.find() ? typed.group(1) : custom;
    }

    public String lineItemUrl() {
        return LmsJson.text(claims.path(LtiClaims.GRADE_SERVICE).path("lineitem"));
    }

    String lineItemsUrl() {
        return LmsJson.text(claims.path(LtiClaims.GRADE_SERVICE).path("lineitems"));
    }

    String membersUrl() {
        return LmsJson.text(claims.path(LtiClaims.MEMBERSHIP_SERVICE).path("context_memberships_url"));
    }

    private String type() {
        return LmsJson.text(claim("message_type"));
    }

    private JsonNode claim(String name) {
        return claims.path(LtiClaims.CLAIM + name);
    }

    private static boolean isId(String text) {
        return !text.isEmpty() && text.length() <= Platform.MAX_ID_LENGTH;
    }
}

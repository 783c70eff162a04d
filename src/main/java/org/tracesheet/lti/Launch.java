package org.tracesheet.lti;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.tracesheet.account.Refusal;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** What an LMS has said, over its signature, of who is coming and for what. */
record Launch(Platform platform, JsonNode claims) {

    static Refusal refused(Text reason) {
        return new Refusal(HttpStatus.FORBIDDEN, reason);
    }

    /** @throws Refusal unless it is a kind of launch that we serve, with all that we need */
    void check() {
        boolean served = isDeepLinking()
                ? !Json.text(linking().path("deep_link_return_url")).isEmpty()
                : type().equals("LtiResourceLinkRequest")
                        && isId(Json.text(claim("resource_link").path("id")))
                        && !Json.text(claim("target_link_uri")).isEmpty();
        if (!served || !Json.text(claim("version")).equals(Spec.VERSION) || !isId(deployment())) {
            throw refused(Text.of("lti.launch.kind"));
        }
        if (!user().isIdentified() || !isId(context())) {
            throw refused(Text.of("lti.launch.anonymous"));
        }
    }

    boolean isDeepLinking() {
        return type().equals("LtiDeepLinkingRequest");
    }

    JsonNode linking() {
        return claims.path(Spec.LINKING + "deep_linking_settings");
    }

    String deployment() {
        return Json.text(claim("deployment_id"));
    }

    /** The LMS's id for its course. */
    String context() {
        return Json.text(claim("context").path("id"));
    }

    String courseTitle() {
        String title = Json.line(claim("context").path("title"));
        return title.isEmpty() ? Json.line(context()) : title;
    }

    String title() {
        String title = Json.line(claim("resource_link").path("title"));
        return title.isEmpty() ? courseTitle() : title;
    }

    LmsUser user() {
        return LmsUser.of(claims, claims.path("sub"), claim("lis").path("person_sourcedid"), claim("roles"));
    }

    /** The slug of the worksheet that the link is to; empty for a link to the whole course. */
    String worksheet() {
        String custom = Json.line(claim("custom").path("worksheet"));
        Matcher typed = Pattern.compile("[?&]worksheet=([\\w.-]+)").matcher(Json.text(claim("target_link_uri")));
        return custom.isEmpty() && typed.find() ? typed.group(1) : custom;
    }

    String columnUrl() {
        return Json.text(claims.path(Spec.GRADES).path("lineitem"));
    }

    String columnsUrl() {
        return Json.text(claims.path(Spec.GRADES).path("lineitems"));
    }

    String membersUrl() {
        return Json.text(claims.path(Spec.MEMBERS).path("context_memberships_url"));
    }

    private String type() {
        return Json.text(claim("message_type"));
    }

    private JsonNode claim(String name) {
        return claims.path(Spec.CLAIM + name);
    }

    private static boolean isId(String text) {
        return !text.isEmpty() && text.length() <= Platform.LONGEST_ID;
    }
}

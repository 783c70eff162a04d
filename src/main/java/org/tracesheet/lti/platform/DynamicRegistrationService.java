package org.tracesheet.lti.platform;

import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.PublicUrl;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Registers this server with an LMS that has asked for it. Call it only once an administrator has approved. */
@Component
class DynamicRegistrationService {
    private static final String JSON = "application/json";
    private static final Pattern CANVAS = Pattern.compile("https://canvas\\.(beta\\.|test\\.)?instructure\\.com");

    private final LmsClient lms;
    private final PlatformRepository platforms;
    private final PublicUrl publicUrl;

    DynamicRegistrationService(LmsClient lms, PlatformRepository platforms, PublicUrl publicUrl) {
        this.lms = lms;
        this.platforms = platforms;
        this.publicUrl = publicUrl;
    }

    void register(String address, String token) {
        URI source = LmsUrls.checked(address);
        JsonNode offer =
                lms.send(LmsClient.bearing(token, LmsClient.get(source, JSON))).json();
        String issuer = LmsJson.text(offer.path("issuer"));
        URI endpoint = named(address, offer, "registration_endpoint");
        // Every Canvas goes by the same issuer, whatever its host.
        boolean own = address.startsWith(issuer.endsWith("/") ? issuer : issuer + "/")
                || CANVAS.matcher(issuer).matches();
        if (!own || !LmsUrls.origin(endpoint).equals(LmsUrls.origin(source))) {
            throw new BadInputException("lti.register.foreign", source.getHost());
        }
        String authorization = named(address, offer, "authorization_endpoint").toString();
        String tokens = named(address, offer, "token_endpoint").toString();
        String keySet = named(address, offer, "jwks_uri").toString();

        JsonNode reply = lms.send(LmsClient.bearing(token, LmsClient.post(endpoint, JSON, description(offer))))
                .json();
        String clientId = LmsJson.text(reply.path("client_id"));
        platforms.save(
                new Platform(0, source.getHost(), issuer, clientId, authorization, tokens, keySet, ""),
                Stream.of(reply.path(LtiClaims.TOOL), reply)
                        .map(holder -> LmsJson.text(holder.path("deployment_id")))
                        .filter(deployment -> !deployment.isEmpty())
                        .toList());
    }

    private static URI named(String source, JsonNode offer, String key) {
        return LmsUrls.namedBy(source, LmsJson.text(offer.path(key)));
    }

    private String description(JsonNode offer) {
        String launch = publicUrl.of("/lti/launch");
        List<String> offered = LmsJson.texts(offer.path("scopes_supported"));
        ObjectNode client = LmsJson.object()
                .put("application_type", "web")
                .put("client_name", "Tracesheet")
                .put("initiate_login_uri", publicUrl.of("/lti/login"))
                .put("jwks_uri", publicUrl.of("/lti/jwks"))
                .put("token_endpoint_auth_method", "private_key_jwt")
                .put(
                        "scope",
                        Stream.of(LtiClaims.POST_SCORES, LtiClaims.READ_COLUMNS, LtiClaims.READ_MEMBERS)
                                .filter(scope -> offered.isEmpty() || offered.contains(scope))
                                .collect(Collectors.joining(" ")));
        client.putArray("grant_types").add("client_credentials").add("implicit");
        client.putArray("response_types").add("id_token");
        client.putArray("redirect_uris").add(launch);

        ObjectNode tool = client.putObject(LtiClaims.TOOL)
                .put("domain", URI.create(launch).getAuthority())
                .put("target_link_uri", launch)
                .put(LtiClaims.CANVAS + "privacy_level", "public");
        tool.putArray("claims")
                .add("iss")
                .add("sub")
                .add("name")
                .add("given_name")
                .add("family_name")
                .add("email");
        ObjectNode linking = tool.putArray("messages")
                .addObject()
                .put("type", "LtiDeepLinkingRequest")
                .put("target_link_uri", launch);
        if (CANVAS.matcher(LmsJson.text(offer.path("issuer"))).matches()) {
            linking.putArray("placements").add("assignment_selection").add("link_selection");
        }
        return client.toString();
    }
}

package org.tracesheet.lti.platform;

import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.PublicUrl;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Registers this server with an LMS by LTI Dynamic Registration, once an administrator has approved. */
@Service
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

    void register(String configUrl, String token) {
        URI source = LmsUrls.checked(configUrl);
        JsonNode config = lms.send(LmsClient.get(source, JSON), token).json();
        String issuer = LmsJson.text(config.path("issuer"));
        String endpoint = urlIn(configUrl, config, "registration_endpoint");
        // Every Canvas has the same issuer, whatever its host.
        boolean ownIssuer = configUrl.startsWith(issuer.endsWith("/") ? issuer : issuer + "/")
                || CANVAS.matcher(issuer).matches();
        if (!ownIssuer || !LmsUrls.origin(URI.create(endpoint)).equals(LmsUrls.origin(source))) {
            throw new BadInputException("lti.register.foreign", source.getHost());
        }
        String authorization = urlIn(configUrl, config, "authorization_endpoint");
        String tokens = urlIn(configUrl, config, "token_endpoint");
        String keySet = urlIn(configUrl, config, "jwks_uri");

        var request = LmsClient.post(URI.create(endpoint), JSON, clientMetadata(config));
        JsonNode reply = lms.send(request, token).json();
        String clientId = LmsJson.text(reply.path("client_id"));
        platforms.save(
                new Platform(0, source.getHost(), issuer, clientId, authorization, tokens, keySet, ""),
                Stream.of(reply.path(LtiClaims.TOOL_CONFIGURATION), reply)
                        .map(holder -> LmsJson.text(holder.path("deployment_id")))
                        .filter(deployment -> !deployment.isEmpty())
                        .toList());
    }

    private static String urlIn(String source, JsonNode config, String key) {
        return LmsUrls.checkedFrom(source, LmsJson.text(config.path(key))).toString();
    }

    private String clientMetadata(JsonNode config) {
        String launch = publicUrl.of("/lti/launch");
        List<String> offered = LmsJson.texts(config.path("scopes_supported"));
        String scopes = Stream.of(LtiClaims.SCORE_SCOPE, LtiClaims.LINE_ITEM_SCOPE, LtiClaims.MEMBERSHIP_SCOPE)
                .filter(scope -> offered.isEmpty() || offered.contains(scope))
                .collect(Collectors.joining(" "));
        ObjectNode client = LmsJson.object()
                .put("application_type", "web")
                .put("client_name", "Tracesheet")
                .put("initiate_login_uri", publicUrl.of("/lti/login"))
                .put("jwks_uri", publicUrl.of("/lti/jwks"))
                .put("token_endpoint_auth_method", "private_key_jwt")
                .put("scope", scopes);
        client.putArray("grant_types").add("client_credentials").add("implicit");
        client.putArray("response_types").add("id_token");
        client.putArray("redirect_uris").add(launch);

        ObjectNode tool = client.putObject(LtiClaims.TOOL_CONFIGURATION)
                .put("domain", URI.create(launch).getAuthority())
                .put("target_link_uri", launch)
                .put(LtiClaims.CANVAS + "privacy_level", "public");
        List.of("iss", "sub", "name", "given_name", "family_name", "email").forEach(tool.putArray("claims")::add);
        ObjectNode linking = tool.putArray("messages")
                .addObject()
                .put("type", "LtiDeepLinkingRequest")
                .put("target_link_uri", launch);
        if (CANVAS.matcher(LmsJson.text(config.path("issuer"))).matches()) {
            linking.putArray("placements").add("assignment_selection").add("link_selection");
        }
        return client.toString();
    }
}

package org.tracesheet.lti;

import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Site;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Registers this server with an LMS that has asked for it. Call it only once an administrator has approved. */
@Component
class Registration {
    private static final String JSON = "application/json";
    private static final Pattern CANVAS = Pattern.compile("https://canvas\\.(beta\\.|test\\.)?instructure\\.com");

    private final Wire wire;
    private final Platforms platforms;
    private final Site site;

    Registration(Wire wire, Platforms platforms, Site site) {
        this.wire = wire;
        this.platforms = platforms;
        this.site = site;
    }

    void register(String address, String token) {
        URI source = Addresses.checked(address);
        JsonNode offer = wire.send(Wire.bearing(token, Wire.get(source, JSON))).json();
        String issuer = Json.text(offer.path("issuer"));
        URI endpoint = named(address, offer, "registration_endpoint");
        // Every Canvas goes by the same issuer, whatever its host.
        boolean own = address.startsWith(issuer.endsWith("/") ? issuer : issuer + "/")
                || CANVAS.matcher(issuer).matches();
        if (!own || !Addresses.origin(endpoint).equals(Addresses.origin(source))) {
            throw new BadInput("lti.register.foreign", source.getHost());
        }
        String authorization = named(address, offer, "authorization_endpoint").toString();
        String tokens = named(address, offer, "token_endpoint").toString();
        String keySet = named(address, offer, "jwks_uri").toString();

        JsonNode reply = wire.send(Wire.bearing(token, Wire.post(endpoint, JSON, description(offer))))
                .json();
        String clientId = Json.text(reply.path("client_id"));
        platforms.save(
                new Platform(0, source.getHost(), issuer, clientId, authorization, tokens, keySet, ""),
                Stream.of(reply.path(Spec.TOOL), reply)
                        .map(holder -> Json.text(holder.path("deployment_id")))
                        .filter(deployment -> !deployment.isEmpty())
                        .toList());
    }

    private static URI named(String source, JsonNode offer, String key) {
        return Addresses.namedBy(source, Json.text(offer.path(key)));
    }

    private String description(JsonNode offer) {
        String launch = site.address("/lti/launch");
        List<String> offered = Json.texts(offer.path("scopes_supported"));
        ObjectNode client = Json.object()
                .put("application_type", "web")
                .put("client_name", "Tracesheet")
                .put("initiate_login_uri", site.address("/lti/login"))
                .put("jwks_uri", site.address("/lti/jwks"))
                .put("token_endpoint_auth_method", "private_key_jwt")
                .put(
                        "scope",
                        Stream.of(Spec.POST_SCORES, Spec.READ_COLUMNS, Spec.READ_MEMBERS)
                                .filter(scope -> offered.isEmpty() || offered.contains(scope))
                                .collect(Collectors.joining(" ")));
        client.putArray("grant_types").add("client_credentials").add("implicit");
        client.putArray("response_types").add("id_token");
        client.putArray("redirect_uris").add(launch);

        ObjectNode tool = client.putObject(Spec.TOOL)
                .put("domain", URI.create(launch).getAuthority())
                .put("target_link_uri", launch)
                .put(Spec.CANVAS + "privacy_level", "public");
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
        if (CANVAS.matcher(Json.text(offer.path("issuer"))).matches()) {
            linking.putArray("placements").add("assignment_selection").add("link_selection");
        }
        return client.toString();
    }
}

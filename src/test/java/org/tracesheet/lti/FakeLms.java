package org.tracesheet.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.security.KeyPair;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tracesheet.ServerTest;
import org.tracesheet.lti.platform.LmsClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** An LMS with one course. It behaves, and refuses, as the sources of Canvas or of Moodle say that they do. */
public final class FakeLms extends LoopbackSite {
    public enum Brand {
        CANVAS,
        MOODLE
    }

    public record User(String sub, String name, String email, String id, List<String> roles) {}

    public static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    public static final String DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    static final String HINT = "{\"cmid\":7, \"launchid\":\"a+b&c\"}";
    /** Short, since it signs hundreds of launches. */
    private static final KeyPair FIRST_KEY = Jwt.pair(1024);

    final Brand brand;
    public final String issuer;
    public final String clientId = ServerTest.unique("client-");
    public final String tool;
    final Clock clock;
    public final Map<String, User> users = new ConcurrentHashMap<>();
    public final FakeServices services = new FakeServices(this);

    public volatile String context = "course-1";
    public volatile String keyId = "first";
    public volatile KeyPair key = FIRST_KEY;
    public volatile JsonNode items;
    public volatile JsonNode registered;
    public volatile UnaryOperator<ObjectNode> offer = UnaryOperator.identity();

    FakeLms(Brand brand, String tool, Clock clock) throws IOException {
        this.brand = brand;
        this.tool = tool;
        this.clock = clock;
        issuer = isCanvas() ? "https://canvas.instructure.com" : url;
    }

    public boolean isCanvas() {
        return brand == Brand.CANVAS;
    }

    Platform platform() {
        return new Platform(0, "Sample LMS", issuer, clientId, url + "/auth", url + "/token", url + "/certs", "");
    }

    /** Roles follow the address of the membership roles, as in {@code #Learner}. */
    public User user(String name, String email, String id, String... roles) {
        User user = new User(
                ServerTest.unique(""),
                name,
                email,
                id,
                Stream.of(roles).map(role -> ROLE + role).toList());
        users.put(user.sub(), user);
        return user;
    }

    /** A launch of the link to a worksheet, or with null a request for a new link. */
    public ObjectNode claims(User user, String worksheet, String nonce) {
        long now = clock.instant().getEpochSecond();
        ObjectNode claims = LmsJson.object()
                .put("iss", issuer)
                .put("aud", clientId)
                .put("nonce", nonce)
                .put("iat", now)
                .put("exp", now + (isCanvas() ? 3600 : 60))
                .put("sub", user.sub())
                .put("name", user.name())
                .put("email", user.email())
                .put(LTI + "version", "1.3.0")
                .put(LTI + "deployment_id", "1")
                .put(LTI + "target_link_uri", tool + "/lti/launch")
                .put(LTI + "message_type", worksheet == null ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest");
        ArrayNode roles = claims.putArray(LTI + "roles")
                .add("http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor");
        user.roles().forEach(roles::add);
        claims.putObject(LTI + "lis").put("person_sourcedid", user.id());
        claims.putObject(LTI + "context").put("id", context).put("title", "Algorithms in the sample LMS");
        claims.putObject("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .put("context_memberships_url", url + "/members");
        ObjectNode grades = claims.putObject("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
                .put("lineitems", url + "/columns");
        if (worksheet == null) {
            ObjectNode settings = claims.putObject(DL + "deep_linking_settings")
                    .put("deep_link_return_url", url + "/linked")
                    .put("data", "opaque");
            settings.putArray("accept_types").add("ltiResourceLink");
            settings.putArray("accept_presentation_document_targets")
                    .add("iframe")
                    .add("window");
        } else {
            claims.putObject(LTI + "resource_link")
                    .put("id", "link-" + worksheet)
                    .put("title", "Homework 1");
            claims.putObject(LTI + "custom").put("worksheet", worksheet);
            grades.put("lineitem", services.column(worksheet));
        }
        return claims;
    }

    public String sign(JsonNode claims) {
        return Jwt.sign(keyId, key, claims);
    }

    /** The claims of a token of the tool's, which must be fresh and made out to this audience. */
    public JsonNode fromTool(String token, String audience) throws Exception {
        JsonNode keys = LmsJson.read(
                new String(URI.create(tool + "/lti/jwks").toURL().openStream().readAllBytes(), UTF_8));
        JsonNode claims = Jwt.verified(token, keys).orElseThrow(() -> new Refused(400, "bad signature"));
        long age = clock.instant().getEpochSecond() - claims.get("iat").longValue();
        require(
                age >= -30
                        && age <= 300
                        && claims.get("exp").longValue() > claims.get("iat").longValue(),
                400,
                "bad iat");
        require(
                claims.get("iss").asString().equals(clientId)
                        && claims.get("aud").asString().equals(audience),
                400,
                "invalid_client");
        return claims;
    }

    /** The page that launches a worksheet, or with {@code new} asks for a link, in a frame or in the window itself. */
    String page(User user, String worksheet, boolean framed) {
        return url + (framed ? "/course" : "/start") + "?user=" + user.sub() + "&link=" + worksheet;
    }

    @Override
    Object answer(Call call) throws Exception {
        return switch (call.path()) {
            case "/course" -> FakePages.course(isCanvas(), "/start?" + LmsUrls.encode(call.fields()));
            case "/start" -> FakePages.posting(tool + "/lti/login", loginFields(call));
            case "/auth" -> authorize(call);
            case "/certs" -> Jwt.keySet(keyId, key);
            case "/linked" -> linked(call);
            case "/settings" ->
                FakePages.course(
                        false,
                        tool + "/lti/register?"
                                + LmsUrls.encode(Map.of(
                                        "openid_configuration",
                                        url + "/configuration",
                                        "registration_token",
                                        "a+token")));
            case "/configuration" -> configuration(call);
            case "/register" -> register(call);
            case "/moved" -> {
                call.exchange().getResponseHeaders().set("Location", url + "/configuration");
                throw new Refused(302, "");
            }
            case "/long" -> " ".repeat(LmsClient.MAX_RESPONSE_BYTES + 1);
            case "/favicon.ico" -> "";
            default -> services.answer(call);
        };
    }

    private Map<String, String> loginFields(Call call) {
        Map<String, String> fields =
                new HashMap<>(Map.of("iss", issuer, "client_id", clientId, "lti_message_hint", HINT));
        fields.put("login_hint", call.field("user") + " " + call.field("link"));
        fields.put("target_link_uri", tool + "/lti/launch");
        fields.putAll(
                isCanvas()
                        ? Map.of("deployment_id", "1", "lti_storage_target", "forwarding")
                        : Map.of("lti_deployment_id", "1"));
        return fields;
    }

    private String authorize(Call call) {
        Map<String, String> expected = Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                clientId,
                "redirect_uri",
                tool + "/lti/launch",
                "lti_message_hint",
                HINT);
        require(call.fields().entrySet().containsAll(expected.entrySet()), 400, "invalid_request");
        String[] hint = call.field("login_hint").split(" ");
        String token = sign(claims(users.get(hint[0]), hint[1].equals("new") ? null : hint[1], call.field("nonce")));
        return FakePages.posting(call.field("redirect_uri"), Map.of("id_token", token, "state", call.field("state")));
    }

    private String linked(Call call) throws Exception {
        require(call.fields().keySet().equals(Set.of("JWT")), 400, "one field only");
        JsonNode claims = fromTool(call.field("JWT"), issuer);
        require(
                claims.get(LTI + "message_type").asString().equals("LtiDeepLinkingResponse")
                        && claims.get(LTI + "deployment_id").asString().equals("1")
                        && claims.get(DL + "data").asString().equals("opaque")
                        && claims.has("nonce"),
                400,
                "bad answer");
        items = claims.get(DL + "content_items");
        items.forEach(item -> require(item.path("lineItem").path("scoreMaximum").asDouble(1) > 0, 400, "bad maximum"));
        return "<p>Links added: " + items.size();
    }

    private ObjectNode configuration(Call call) {
        require(!isCanvas() || call.header("Authorization").equals("Bearer a+token"), 401, "no token");
        return offer.apply(LmsJson.object()
                .put("issuer", issuer)
                .put("authorization_endpoint", url + "/auth")
                .put("token_endpoint", url + "/token")
                .put("jwks_uri", url + "/certs")
                .put("registration_endpoint", url + "/register"));
    }

    private ObjectNode register(Call call) {
        require(call.header("Authorization").equals("Bearer a+token") && registered == null, 401, "no token");
        registered = LmsJson.read(call.body());
        require(registered.get("token_endpoint_auth_method").asString().equals("private_key_jwt"), 400, "bad client");
        ObjectNode reply = LmsJson.object().put("client_id", clientId);
        if (!isCanvas()) {
            reply.putObject("https://purl.imsglobal.org/spec/lti-tool-configuration")
                    .put("deployment_id", "1");
        }
        return reply;
    }
}

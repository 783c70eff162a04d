package org.tracesheet.lti;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The tokens, gradebook and class list of the {@link FakeLms}. */
public final class FakeServices {
    /** One student's place in a column; a null score is no grade. */
    public record Grade(String score, Instant stamp, int attempts, String submitted) {}

    private static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/scope/";

    public final Map<String, Grade> grades = new ConcurrentHashMap<>();
    public final List<JsonNode> posts = new CopyOnWriteArrayList<>();
    public final List<Integer> refusals = new CopyOnWriteArrayList<>();
    public final Map<String, String> scopes = new ConcurrentHashMap<>();
    public final Set<String> inactive = ConcurrentHashMap.newKeySet();
    public volatile boolean away;
    public volatile boolean unpublished;
    public volatile boolean sharesMembers = true;
    public volatile boolean failsSecondPage;
    /** Runs after a score is recorded and before the reply. */
    public volatile Runnable afterScore = () -> {};

    private final Set<String> assertions = new HashSet<>();
    private final FakeLms lms;

    FakeServices(FakeLms lms) {
        this.lms = lms;
    }

    String column(String worksheet) {
        return lms.url + "/columns/" + worksheet + (lms.isCanvas() ? "" : "?type_id=1");
    }

    public String score(FakeLms.User user) {
        return grades.containsKey(user.sub()) ? grades.get(user.sub()).score() : null;
    }

    Object answer(LoopbackSite.Call call) throws Exception {
        try {
            require(!away, 503, "<html>Down for maintenance");
            require(call.header("User-Agent").startsWith("Tracesheet"), 403, "no user agent");
            return switch (call.path()) {
                case "/token" -> token(call);
                case "/members" -> members(call);
                case "/columns" -> columns(call);
                default -> score(call);
            };
        } catch (LoopbackSite.Refused refused) {
            refusals.add(refused.status);
            throw refused;
        }
    }

    private JsonNode token(LoopbackSite.Call call) throws Exception {
        require(
                call.field("grant_type").equals("client_credentials")
                        && call.field("client_assertion_type").endsWith(":jwt-bearer"),
                400,
                "invalid_request");
        JsonNode claims = lms.fromTool(call.field("client_assertion"), lms.url + "/token");
        require(
                claims.get("sub").equals(claims.get("iss"))
                        && assertions.add(claims.get("jti").asString()),
                400,
                "invalid_client");
        String scope = sharesMembers || !call.field("scope").contains("nrps") ? call.field("scope") : "";
        require(!lms.isCanvas() || !scope.isEmpty(), 400, "{\"error\":\"invalid_scope\"}");
        String token = UUID.randomUUID().toString();
        scopes.put("Bearer " + token, scope);
        return LmsJson.object()
                .put("access_token", token)
                .put("expires_in", 3600)
                .put("scope", scope);
    }

    private void admit(LoopbackSite.Call call, String scope, String header, String type) {
        require(scope.equals(scopes.get(call.header("Authorization"))), 401, "no access");
        require(call.header(header).equals("application/vnd.ims." + type + "+json"), 400, "bad media type");
    }

    private String score(LoopbackSite.Call call) {
        admit(call, GRADES + "score", "Content-Type", "lis.v1.score");
        require(
                call.path().matches("/columns/\\w+/scores")
                        && (lms.isCanvas() || call.field("type_id").equals("1")),
                404,
                "no such column");
        JsonNode score = LmsJson.read(call.body());
        String sub = score.get("userId").asString();
        require(score.get("timestamp").asString().matches(".*\\.\\d+Z"), 400, "bad timestamp");
        Instant stamp = Instant.parse(score.get("timestamp").asString());
        Grade old = grades.getOrDefault(sub, new Grade(null, Instant.EPOCH, 0, ""));
        boolean student =
                lms.users.containsKey(sub) && lms.users.get(sub).roles().contains(FakeLms.ROLE + "#Learner");
        int attempts = old.attempts();
        if (lms.isCanvas()) {
            attempts += score.path("https://canvas.instructure.com/lti/submission")
                            .path("new_submission")
                            .asBoolean(true)
                    ? 1
                    : 0;
            require(!stamp.isBefore(old.stamp()), 400, "older than the last");
            require(!unpublished, 422, "This assignment is still unpublished");
            require(student && (!score.has("scoreGiven") || score.has("scoreMaximum")), 422, "not a student");
            require(attempts <= 1, 422, "The maximum number of allowed attempts has been reached");
        } else {
            require(student, 400, "not a student");
            require(stamp.getEpochSecond() > old.stamp().getEpochSecond(), 409, "not newer than the last");
        }
        String given = score.has("scoreGiven")
                        && score.get("gradingProgress").asString().equals("FullyGraded")
                ? score.get("scoreGiven").asDouble() + "/"
                        + score.path("scoreMaximum").asDouble(1)
                : null;
        grades.put(
                sub,
                new Grade(
                        given,
                        stamp,
                        attempts,
                        score.path("submission").path("submittedAt").asString("")));
        posts.add(score);
        afterScore.run();
        return "{}";
    }

    private JsonNode columns(LoopbackSite.Call call) {
        admit(call, GRADES + "lineitem.readonly", "Accept", "lis.v2.lineitemcontainer");
        ArrayNode columns = LmsJson.object().arrayNode();
        columns.addObject().put("id", column("essay")).put("resourceId", "kmp");
        lms.items.forEach(item -> columns.add(((ObjectNode) item.get("lineItem"))
                .put("id", column(item.get("custom").get("worksheet").asString()))));
        return columns;
    }

    private JsonNode members(LoopbackSite.Call call) {
        admit(
                call,
                "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly",
                "Accept",
                "lti-nrps.v2.membershipcontainer");
        int from = call.field("from").isEmpty() ? 0 : Integer.parseInt(call.field("from"));
        require(from == 0 || !failsSecondPage, 500, "oops");
        List<FakeLms.User> users = new TreeMap<>(lms.users)
                .values().stream()
                        .filter(user -> !lms.isCanvas() || !inactive.contains(user.sub()))
                        .toList();
        int to = lms.isCanvas() ? Math.min(from + 50, users.size()) : users.size();
        call.exchange()
                .getResponseHeaders()
                .set(
                        "Link",
                        "<" + lms.url + "/changes>; rel=\"differences\""
                                + (to < users.size()
                                        ? ",<" + lms.url + "/members?from=" + to + ">; rel=\"next\""
                                        : ""));
        ObjectNode page = LmsJson.object();
        ArrayNode members = page.putArray("members");
        for (FakeLms.User user : users.subList(from, to)) {
            ArrayNode roles = members.addObject()
                    .put("user_id", user.sub())
                    .put("name", user.name())
                    .put("email", user.email())
                    .put("lis_person_sourcedid", user.id())
                    .put("status", inactive.contains(user.sub()) ? "Inactive" : "Active")
                    .putArray("roles");
            user.roles().forEach(role -> roles.add(lms.isCanvas() ? role : role.substring(role.indexOf('#') + 1)));
        }
        return page;
    }

    private static void require(boolean holds, int status, String reason) {
        LoopbackSite.require(holds, status, reason);
    }
}

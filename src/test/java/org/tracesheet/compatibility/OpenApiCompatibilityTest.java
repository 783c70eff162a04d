package org.tracesheet.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.tracesheet.ServerTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A client generated from the released OpenAPI description must still work. The description may be reworded and may
 * grow, but every route, parameter, field and schema name stays, and a request needs nothing new.
 */
class OpenApiCompatibilityTest extends ServerTest {

    private static final JsonNode RELEASED =
            JsonMapper.shared().readTree(Path.of("src/test/resources/released/openapi.json"));
    private static final Set<String> NOT_PROMISED = Set.of("description", "summary", "version");
    private static final String SOLVE_REQUEST = "/paths/~1api~1solve/post/requestBody/content/application~1json/schema";
    private static final String GRADEBOOK = "/paths/~1api~1courses~1{course}~1gradebook/get";

    @Test
    void theServedDescriptionKeepsEveryReleasedPromise() throws Exception {
        String served =
                mvc.perform(get("/api/openapi.json")).andReturn().getResponse().getContentAsString(UTF_8);
        assertThat(breaks(JsonMapper.shared().readTree(served))).isEmpty();
    }

    @Test
    void aRenamedSchemaIsABreak() {
        JsonNode changed = RELEASED.deepCopy();
        object(changed, GRADEBOOK + "/responses/200/content/application~1json/schema")
                .put("title", "Other");
        assertThat(breaks(changed))
                .singleElement()
                .asString()
                .startsWith("lost ")
                .endsWith("title=\"View\"");
    }

    @Test
    void aRequestMayGainOptionalInputOnly() {
        JsonNode changed = RELEASED.deepCopy();
        ObjectNode parameter =
                object(changed, GRADEBOOK).withArrayProperty("parameters").addObject();
        parameter.put("name", "term").put("required", false);
        assertThat(breaks(changed)).isEmpty();

        parameter.put("required", true);
        object(changed, SOLVE_REQUEST).withArrayProperty("required").add("term");
        assertThat(breaks(changed)).hasSize(2).allMatch(found -> found.startsWith("now requires "));
    }

    private static Set<String> breaks(JsonNode present) {
        Set<String> before = facts(RELEASED);
        Set<String> after = facts(present);
        Set<String> breaks = new TreeSet<>();
        before.stream().filter(fact -> !after.contains(fact)).forEach(fact -> breaks.add("lost " + fact));
        after.stream()
                .filter(fact -> !before.contains(fact) && isDemandOnReleasedRoute(fact))
                .forEach(fact -> breaks.add("now requires " + fact));
        return breaks;
    }

    private static boolean isDemandOnReleasedRoute(String fact) {
        String[] steps = fact.split(" ");
        return fact.matches("paths \\S+ \\S+ (requestBody|parameters) (.* )?required=(true|\".*)")
                && RELEASED.path("paths").path(steps[1]).has(steps[2]);
    }

    /** Each value with the keys that lead to it. A list's items go by name, so that their order does not count. */
    private static Set<String> facts(JsonNode description) {
        Set<String> facts = new HashSet<>();
        description.forEachEntry((key, value) -> addFacts(key, value, facts));
        return facts;
    }

    private static void addFacts(String path, JsonNode node, Set<String> facts) {
        if (node.isValueNode()) {
            facts.add(path + "=" + node);
        } else if (node.isArray()) {
            node.forEach(item -> addFacts(item.has("name") ? path + " " + item.get("name") : path, item, facts));
        } else {
            facts.add(path);
            node.forEachEntry((key, value) -> {
                if (!(value.isString() && NOT_PROMISED.contains(key))) {
                    addFacts(path + " " + key, value, facts);
                }
            });
        }
    }

    private static ObjectNode object(JsonNode description, String pointer) {
        return description.at(pointer).asObject();
    }
}

package org.tracesheet.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest extends ServerTest {

    private static final String HOW = "in src/main/resources/api/openapi.yaml";

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    RequestMappingHandlerMapping mappings;

    private JsonNode document;

    @BeforeEach
    void fetchWithoutAToken() throws Exception {
        document = json(mvc.perform(get("/api/openapi.json")));
    }

    @Test
    void everyRouteIsDescribedAndNothingElse() {
        Map<String, JsonNode> described = new TreeMap<>();
        document.get("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry(
                        (verb, operation) -> described.put(verb.toUpperCase(Locale.ROOT) + " " + path, operation)));
        List<String> served = mappings.getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getMethodsCondition().getMethods().stream()
                        .flatMap(verb -> route.getPatternValues().stream().map(path -> verb + " " + path)))
                .filter(route -> route.contains(" /api/"))
                .toList();
        assertThat(described.keySet()).containsExactlyInAnyOrderElementsOf(served);
        assertThat(described.keySet())
                .filteredOn(route -> !described.get(route).has("summary")
                        || !described.get(route).has("tags"))
                .as("routes that need a summary and a tag %s", HOW)
                .isEmpty();
        assertThat(described.keySet())
                .filteredOn(route ->
                        described.get(route).findValues("schema").stream().anyMatch(JsonNode::isEmpty))
                .as("routes whose types say nothing, and that need a schema %s", HOW)
                .isEmpty();
        assertThat(document.findValuesAsString("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .filteredOn(reference -> document.at(reference.substring(1)).isMissingNode())
                .as("components that are missing %s", HOW)
                .isEmpty();
    }

    @Test
    void everyFieldIsInKebabCase() {
        assertThat(document.findValues("properties").stream().flatMap(fields -> fields.propertyNames().stream()))
                .contains("time-zone", "sign-in-link", "pauses-practice")
                .filteredOn(name -> !name.matches("[a-z0-9]+(-[a-z0-9]+)*"))
                .isEmpty();
    }

    @Test
    void realAnswersFitTheirSchemas() throws Exception {
        Course course = course();
        Person student = enrol(course, Role.STUDENT);
        worksheet(course, "kmp", "title: KMP\ndue: 2027-03-08\nquestions: [prefix-function]");
        int checked = 0;
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            String address = path.getKey()
                    .replace("{course}", course.slug())
                    .replace("{worksheet}", "kmp")
                    .replace("{seat}", String.valueOf(student.enrolmentId()));
            JsonNode schema = path.getValue().at("/get/responses/200/content/application~1json/schema");
            boolean needsQuery = path.getValue()
                    .at("/get/parameters")
                    .valueStream()
                    .anyMatch(one -> one.path("required").asBoolean(false));
            if (!schema.isMissingNode() && !address.contains("{") && !needsQuery) {
                assertFits(json(mvc.perform(get(address).with(bearer(ADMIN_TOKEN)))), schema, address);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(6);
        assertFits(json(mvc.perform(get("/api/courses"))), document.at("/components/schemas/Problem"), "a refusal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/generate", "/api/solve", "/api/grade"})
    void theExamplesWork(String path) throws Exception {
        JsonNode operation = document.get("paths").get(path).get("post");
        JsonNode request = operation.at("/requestBody/content/application~1json");
        assertFits(request.get("example"), request.get("schema"), path);
        JsonNode answer = json(mvc.perform(
                post(path).content(request.get("example").toString()).with(bearer(ADMIN_TOKEN))));
        assertFits(answer, operation.at("/responses/200/content/application~1json/schema"), path);
    }

    private void assertFits(JsonNode value, JsonNode schema, String what) {
        ObjectNode whole = schema.deepCopy().asObject().set("components", document.get("components"));
        // Stricter than the promise, which leaves room for new fields: today's are all to be named.
        whole.findParents("title").stream()
                .filter(node -> node.has("properties"))
                .forEach(node -> node.asObject().put("additionalProperties", false));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(whole)
                        .validate(value))
                .as(what)
                .isEmpty();
    }

    private static JsonNode json(ResultActions answer) throws Exception {
        return Json.parse(answer.andReturn().getResponse().getContentAsString(UTF_8));
    }
}

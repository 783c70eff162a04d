package org.tracesheet.kind;

import java.util.List;
import java.util.Map;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Generates, solves and grades in JSON, for the commands and the API. Bad requests throw {@link BadInputException}. */
public final class JsonMarking {

    /** The size of the largest request that a caller should pass on. */
    public static final int MAX_REQUEST_LENGTH = 1 << 20;

    private static final int MAX_REASONS = 10;
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonMarking() {}

    public static JsonNode parse(String request) {
        try {
            return STRICT.readTree(request);
        } catch (JacksonException broken) {
            throw new BadInputException(
                    "marking.not-json", broken.getOriginalMessage().split(" \\((start marker|bound as)|\n", -1)[0]);
        }
    }

    /** Gives {@code kind}, {@code seed}, {@code given} and {@code answer}. */
    public static ObjectNode generate(Recipe recipe, long seed) {
        Given given = recipe.generate(seed);
        return Json.NODES
                .objectNode()
                .put("kind", recipe.kind().name())
                .put("seed", seed)
                .set("given", given.json())
                .set("answer", keyOf(given.pose()));
    }

    /** Gives the request back, with an {@code answer} that holds every part. */
    public static ObjectNode solve(JsonNode request) {
        ObjectNode answer = keyOf(pose(request));
        return Json.NODES.objectNode().setAll((ObjectNode) request).set("answer", answer);
    }

    /** Marks the parts that the request's {@code answer} names. */
    public static ObjectNode grade(JsonNode request) {
        Problem whole = pose(request);
        JsonNode answer = request.path("answer");
        if (!answer.isObject()) {
            throw new BadInputException("marking.no-answer");
        }
        Problem problem = whole.asking(answer.propertyNames());
        RawAnswer typed = problem.readJson(answer);
        Map<String, Text> unreadable = problem.unreadable(typed);
        if (!unreadable.isEmpty()) {
            throw new BadInputException(unreadable.entrySet().stream()
                    .limit(MAX_REASONS)
                    .map(field -> Text.of("given.fault", field.getKey(), field.getValue()))
                    .reduce((first, second) -> Text.of("both", first, second))
                    .orElseThrow());
        }
        return problem.mark(typed).json();
    }

    /** The kind that a request names. */
    public static Kind kindOf(JsonNode request) {
        if (!request.path("kind").isString()) {
            throw new BadInputException("marking.no-kind");
        }
        return Kinds.named(request.path("kind").asString());
    }

    private static Problem pose(JsonNode request) {
        return Given.read(kindOf(request), request.path("given")).pose();
    }

    private static ObjectNode keyOf(Problem problem) {
        List<String> everyPart = problem.allParts().stream().map(Part::name).toList();
        return problem.asking(everyPart).key();
    }
}

package org.tracesheet.worksheet.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.BadGivensException;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.worksheet.yaml.ErrorCollector;
import org.tracesheet.worksheet.yaml.YamlMapping;
import org.tracesheet.worksheet.yaml.YamlValues;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads the givens of each question into a {@link Recipe}. A question's own conventions override the worksheet's, and
 * those override the course's.
 */
final class RecipeReader {

    private record RecipeKey(Kind kind, JsonNode givens, Difficulty difficulty) {}

    private final ErrorCollector errors;
    private final Difficulty defaultDifficulty;
    private final List<Map<String, String>> conventions;
    /** Questions that are alike share a recipe, so that its generator is tried once. */
    private final Map<RecipeKey, Recipe> recipes = new HashMap<>();

    RecipeReader(YamlMapping worksheet, Map<String, String> courseConventions, ErrorCollector errors) {
        this.errors = errors;
        this.defaultDifficulty = difficulty(worksheet).orElse(Difficulty.NORMAL);
        this.conventions = List.of(Conventions.read(worksheet), courseConventions);
    }

    static List<String> givensOf(Kind kind) {
        return kind.params().stream().map(Param::name).toList();
    }

    /** Returns nothing if a given is wrong, and reports that. */
    Optional<Recipe> read(Kind kind, YamlMapping question) {
        int errorsBefore = errors.count();
        ObjectNode givens = json(question, givensOf(kind));
        conventions.forEach(level -> Conventions.apply(level, kind, givens));
        Difficulty difficulty = difficulty(question).orElse(defaultDifficulty);
        try {
            Recipe recipe = recipes.computeIfAbsent(
                    new RecipeKey(kind, givens, difficulty), key -> Recipe.read(kind, givens, difficulty));
            return errors.count() == errorsBefore ? Optional.of(recipe) : Optional.empty();
        } catch (BadGivensException bad) {
            bad.faults().forEach(fault -> question.reject(fault.key(), fault.text()));
            return Optional.empty();
        }
    }

    private static Optional<Difficulty> difficulty(YamlMapping fields) {
        return fields.get("difficulty", node -> YamlValues.oneOf(node, Difficulty.class));
    }

    private ObjectNode json(YamlMapping fields, List<String> keys) {
        ObjectNode json = Json.NODES.objectNode();
        keys.forEach(key -> fields.get(key, this::json).ifPresent(value -> json.set(key, value)));
        return json;
    }

    /** Every scalar stays text, so {@code 0110} and {@code no} are words. */
    private JsonNode json(Node node) {
        if (node instanceof SequenceNode list) {
            return Json.array(list.getValue(), this::json);
        }
        if (node instanceof MappingNode mapping) {
            YamlMapping fields = new YamlMapping(mapping, errors);
            return json(fields, fields.keys());
        }
        // Drop the line end that closes a block scalar, but keep spaces inside quotes.
        return Json.of(((ScalarNode) node).getValue().replaceFirst("\n\\z", ""));
    }
}

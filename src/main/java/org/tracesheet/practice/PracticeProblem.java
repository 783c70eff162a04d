package org.tracesheet.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One practice problem, as its address names it.
 *
 * @param options the chosen value of each given that has a list of options
 * @param exposing a mistake that the problem should expose, or empty
 * @param stepwise whether each cell is marked as it is entered
 */
record PracticeProblem(
        Kind kind, long seed, Difficulty difficulty, Map<String, String> options, String exposing, boolean stepwise) {

    /** A list of options for the page to offer. */
    record PracticeSetting(String name, Text label, List<String> options, String chosen) {}

    private record RecipeChoice(String kind, Difficulty difficulty, Map<String, String> options) {}

    /** A recipe is slow at its first use, so each is kept. Only listed options get in, so this stays small. */
    private static final Map<RecipeChoice, Recipe> RECIPES = new ConcurrentHashMap<>();

    private static final Pattern MISTAKE = Pattern.compile("[a-z0-9-]{1,60}");

    static PracticeProblem of(Kind kind, long seed, Map<String, String> query) {
        Map<String, String> options = new TreeMap<>();
        for (Param<?> param : kind.params()) {
            String chosen = query.getOrDefault(param.name(), "");
            if (optionsOf(param).contains(chosen)) {
                options.put(param.name(), chosen);
            }
        }
        String exposing = query.getOrDefault("exposing", "");
        return new PracticeProblem(
                kind,
                seed,
                Difficulty.named(query.getOrDefault("difficulty", "normal")),
                options,
                MISTAKE.matcher(exposing).matches() ? exposing : "",
                "steps".equals(query.get("mode")));
    }

    Problem pose() {
        Recipe recipe = RECIPES.computeIfAbsent(new RecipeChoice(kind.name(), difficulty, options), choice -> {
            ObjectNode givens = Json.NODES.objectNode();
            options.forEach(givens::put);
            return Recipe.read(kind, givens, difficulty);
        });
        return (exposing.isEmpty() ? recipe.generate(seed) : recipe.generateExposing(exposing, seed)).pose();
    }

    public List<PracticeSetting> settings() {
        List<PracticeSetting> settings = new ArrayList<>();
        for (Param<?> param : kind.params()) {
            List<String> offered = optionsOf(param);
            if (!offered.isEmpty()) {
                String chosen = options.getOrDefault(param.name(), offered.get(0));
                settings.add(new PracticeSetting(param.name(), kind.describe(param), offered, chosen));
            }
        }
        return settings;
    }

    /** Another problem with the same settings, which exposes the mistake if one is named. */
    public PracticeProblem next(String mistake) {
        return new PracticeProblem(kind, seed + 1, difficulty, options, mistake, stepwise);
    }

    public PracticeProblem inTheOtherMode() {
        return new PracticeProblem(kind, seed, difficulty, options, exposing, !stepwise);
    }

    /** The address of this problem, or of {@code page} under it. Every value in it comes from a safe list. */
    public String address(String page) {
        StringBuilder address = new StringBuilder("/practice/" + kind.name() + page + "?seed=" + seed);
        if (difficulty != Difficulty.NORMAL) {
            address.append("&difficulty=").append(difficulty);
        }
        options.forEach(
                (name, value) -> address.append('&').append(name).append('=').append(value));
        return address + (exposing.isEmpty() ? "" : "&exposing=" + exposing) + (stepwise ? "&mode=steps" : "");
    }

    private static List<String> optionsOf(Param<?> param) {
        return param.valueSchema()
                .path("enum")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }
}

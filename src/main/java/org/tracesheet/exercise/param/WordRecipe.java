package org.tracesheet.exercise.param;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

/** An author's recipe for a word. What it leaves out is the kind's choice. */
public record WordRecipe(
        @Nullable NumberRange length, @Nullable Word alphabet) {

    public static final WordRecipe ANY = new WordRecipe(null, null);
    static final String ALPHABET_SCHEMA = "{\"type\":[\"string\",\"number\",\"array\"]}";
    static final String SCHEMA = "{\"type\":\"object\",\"additionalProperties\":false,\"properties\":{"
            + "\"length\":{\"anyOf\":[{\"type\":\"integer\"}," + NumberRange.SCHEMA + "]},"
            + "\"alphabet\":" + ALPHABET_SCHEMA + "}}";

    public static WordRecipe read(JsonNode recipe, Param.Open.AsWord limits) {
        List<String> keys = List.of("length", "alphabet");
        for (String key : recipe.propertyNames()) {
            if (!keys.contains(key)) {
                throw new BadInputException(BadGivensException.unknown(key, keys));
            }
        }
        return new WordRecipe(
                recipe.has("length")
                        ? NumberRange.read(recipe.get("length"), limits.shortest(), limits.longest())
                        : null,
                recipe.has("alphabet") ? Params.alphabet(recipe.get("alphabet")) : null);
    }
}

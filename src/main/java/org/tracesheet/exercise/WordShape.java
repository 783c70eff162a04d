package org.tracesheet.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.BadInput;
import tools.jackson.databind.JsonNode;

/** An author's recipe for a word. What it leaves out is the kind's choice. */
record WordShape(@Nullable Range length, @Nullable Word alphabet) {

    static final WordShape ANY = new WordShape(null, null);
    static final String ALPHABET_SCHEMA = "{\"type\":[\"string\",\"number\",\"array\"]}";
    static final String SCHEMA = "{\"type\":\"object\",\"additionalProperties\":false,\"properties\":{"
            + "\"length\":{\"anyOf\":[{\"type\":\"integer\"}," + Range.SCHEMA + "]},"
            + "\"alphabet\":" + ALPHABET_SCHEMA + "}}";

    static WordShape read(JsonNode recipe, Param.Open.AsWord limits) {
        List<String> keys = List.of("length", "alphabet");
        for (String key : recipe.propertyNames()) {
            if (!keys.contains(key)) {
                throw new BadInput(BadGivens.unknown(key, keys));
            }
        }
        return new WordShape(
                recipe.has("length") ? Range.read(recipe.get("length"), limits.shortest(), limits.longest()) : null,
                recipe.has("alphabet") ? Params.alphabet(recipe.get("alphabet")) : null);
    }
}

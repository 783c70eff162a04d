package org.tracesheet.exercise.param;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Describes one given of a kind: its name, how its value is read and written, and its JSON Schema. {@link Params} makes
 * the usual ones. A reader must accept any scalar as text, since that is how it comes from YAML.
 *
 * @param fallback the value when none is given, if there is one
 * @param required whether a problem cannot be posed without it
 * @param open what an author may write to leave the value to the generator, if anything
 */
public record Param<T>(
        String name,
        Function<JsonNode, T> reader,
        Function<T, JsonNode> writer,
        JsonNode valueSchema,
        @Nullable T fallback,
        boolean required,
        @Nullable Open open) {

    /** What may stand in place of a fixed value. */
    public sealed interface Open {

        /** A recipe such as <code>{length: 5-6, alphabet: ab}</code>. */
        record AsWord(int shortest, int longest) implements Open {}

        /** A range such as {@code 3-5}. */
        record AsRange(int least, int most) implements Open {}
    }

    /** A required given; {@code reader} throws {@code BadInputException} for a value that it cannot take. */
    public static <T> Param<T> of(
            String name, Function<JsonNode, T> reader, Function<T, JsonNode> writer, String schema) {
        return new Param<>(name, reader, writer, Json.parse(schema), null, true, null);
    }

    public Param<T> orElse(T value) {
        return new Param<>(name, reader, writer, valueSchema, value, false, open);
    }

    public Param<T> optional() {
        return new Param<>(name, reader, writer, valueSchema, null, false, open);
    }

    Param<T> opened(@Nullable Open how) {
        return new Param<>(name, reader, writer, valueSchema, fallback, required, how);
    }

    /** The JSON Schema of what a worksheet may say here: a value, or a recipe for one. */
    public JsonNode schema() {
        ObjectNode schema = Json.NODES.objectNode();
        if (open == null) {
            schema.setAll((ObjectNode) valueSchema.deepCopy());
        } else {
            schema.putArray("anyOf")
                    .add(valueSchema.deepCopy())
                    .add(Json.parse(open instanceof Open.AsWord ? WordRecipe.SCHEMA : NumberRange.SCHEMA));
        }
        if (fallback != null) {
            schema.set("default", writer.apply(fallback));
        }
        return schema;
    }
}

package org.tracesheet.exercise.param;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One given of a kind: its name, how its value is read and written, and its JSON Schema. {@link Params} makes the usual
 * ones. Any scalar may arrive as text, as YAML leaves it.
 *
 * @param fallback the value when none is given, if there is one
 * @param required whether a problem cannot be posed without it
 * @param open how an author may leave the value to the generator
 */
public record Param<T>(
        String name,
        Function<JsonNode, T> reader,
        Function<T, JsonNode> writer,
        JsonNode valueSchema,
        @Nullable T fallback,
        boolean required,
        Open open) {

    /** What may stand in place of a fixed value. */
    public sealed interface Open {

        /** Nothing: the value is given or left out. */
        record Never() implements Open {}

        /** A recipe such as <code>{length: 5-6, alphabet: ab}</code>. */
        record AsWord(int shortest, int longest) implements Open {}

        /** A range such as {@code 3-5}. */
        record AsRange(int least, int most) implements Open {}
    }

    /** A required given; {@code reader} throws {@code BadInput} for a value that it cannot take. */
    public static <T> Param<T> of(
            String name, Function<JsonNode, T> reader, Function<T, JsonNode> writer, String schema) {
        return new Param<>(name, reader, writer, Json.parse(schema), null, true, new Open.Never());
    }

    public Param<T> orElse(T value) {
        return new Param<>(name, reader, writer, valueSchema, value, false, open);
    }

    public Param<T> optional() {
        return new Param<>(name, reader, writer, valueSchema, null, false, open);
    }

    Param<T> opened(Open how) {
        return new Param<>(name, reader, writer, valueSchema, fallback, required, how);
    }

    /** The JSON Schema of what a worksheet may say here: a value, or a recipe for one. */
    public JsonNode schema() {
        ObjectNode schema = Json.NODES.objectNode();
        if (open instanceof Open.Never) {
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

package org.tracesheet.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Derives JSON Schemas from the records, collections and values that handlers take and return. */
final class JsonSchemas {

    private JsonSchemas() {}

    /** Returns the empty schema for a type whose JSON cannot be inferred. */
    static ObjectNode of(ResolvableType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (raw.isRecord()) {
            return ofRecord(type);
        }
        if (Collection.class.isAssignableFrom(raw)) {
            return typed("array").set("items", of(type.asCollection().getGeneric()));
        }
        if (Map.class.isAssignableFrom(raw)) {
            return typed("object").set("additionalProperties", of(type.asMap().getGeneric(1)));
        }
        if (raw.isEnum()) {
            return typed("string").set("enum", JsonMapper.shared().valueToTree(raw.getEnumConstants()));
        }
        if (Number.class.isAssignableFrom(raw)) {
            return typed(raw == Integer.class || raw == Long.class ? "integer" : "number");
        }
        if (raw == Instant.class) {
            return typed("string").put("format", "date-time");
        }
        if (raw == String.class || raw == Boolean.class) {
            return typed(raw == String.class ? "string" : "boolean");
        }
        return JsonNode.class.isAssignableFrom(raw) ? typed("object") : Json.NODES.objectNode();
    }

    private static ObjectNode ofRecord(ResolvableType type) {
        ObjectNode schema = typed("object").put("title", name(type.toClass()));
        ObjectNode properties = schema.putObject("properties");
        for (RecordComponent component : type.toClass().getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonIgnore.class)) {
                continue;
            }
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
            ObjectNode property = of(ResolvableType.forType(component.getGenericType(), type));
            if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                schema.withArrayProperty("required").add(name);
            } else if (property.has("type")) {
                property.set(
                        "type", Json.NODES.arrayNode().add(property.get("type")).add("null"));
                property.optional("enum").ifPresent(values -> values.asArray().addNull());
            }
            properties.set(name, property);
        }
        return schema;
    }

    /** Schema names are public, so a record keeps its released one in {@link JsonTypeName} when it is renamed. */
    private static String name(Class<?> type) {
        JsonTypeName released = type.getAnnotation(JsonTypeName.class);
        return released == null ? type.getSimpleName() : released.value();
    }

    private static ObjectNode typed(String type) {
        return Json.NODES.objectNode().put("type", type);
    }
}

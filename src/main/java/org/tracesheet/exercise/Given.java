package org.tracesheet.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.BadGivensException;
import org.tracesheet.exercise.param.BadGivensException.GivenFault;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The data that defines one problem. This, not a seed, is what is stored when a problem is handed out. */
public final class Given {

    private final Kind kind;
    private final Map<String, Object> values;

    Given(Kind kind, Map<String, Object> values) {
        this.kind = kind;
        this.values = Map.copyOf(values);
    }

    /** Reads fixed givens; throws {@code BadInputException} if any is missing, unknown or out of range. */
    public static Given read(Kind kind, JsonNode json) {
        if (!json.isObject()) {
            throw new BadInputException("given.not-an-object");
        }
        Map<String, Object> values = new HashMap<>();
        List<GivenFault> faults = BadGivensException.collect(
                kind.params(),
                json,
                (param, node) -> values.put(param.name(), param.reader().apply(node)));
        for (Param<?> param : kind.params()) {
            if (param.required() && !json.has(param.name())) {
                faults.add(new GivenFault(param.name(), Text.of("given.missing", kind.name(), param.name())));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadGivensException(faults);
        }
        return new Given(kind, values);
    }

    public Kind kind() {
        return kind;
    }

    public <T> T get(Param<T> param) {
        return find(param).orElseThrow(() -> new BadInputException("given.missing", kind.name(), param.name()));
    }

    @SuppressWarnings("unchecked") // A value is only ever stored by the param of its name.
    public <T> Optional<T> find(Param<T> param) {
        T value = (T) values.get(param.name());
        return Optional.ofNullable(value == null ? param.fallback() : value);
    }

    public Problem pose() {
        return kind.pose(this);
    }

    /** Defaults are written out too, so that a stored problem does not depend on them. */
    public ObjectNode json() {
        ObjectNode json = Json.NODES.objectNode();
        kind.params().forEach(param -> write(param, json));
        return json;
    }

    private <T> void write(Param<T> param, ObjectNode json) {
        find(param).ifPresent(value -> json.set(param.name(), param.writer().apply(value)));
    }

    /** The code printed on a paper variant is computed from this, so it must not change. */
    @Override
    public String toString() {
        return kind.name() + " " + json();
    }
}

package org.tracesheet.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.math.BigDecimal;
import java.util.List;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.kind.JsonMarking;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Changes the givens or the answer of a valid JSON request, for every kind. */
public final class JsonFuzzer {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private JsonFuzzer() {}

    public static void fuzzerInitialize() {
        FuzzInputs.warmUp();
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Given valid = FuzzInputs.given(data);
        ObjectNode givens = valid.json();
        for (int changes = data.consumeInt(0, 3);
                changes > 0 && !valid.kind().params().isEmpty();
                changes--) {
            String name = data.pickValue(valid.kind().params()).name();
            givens.set(name, change(givens.path(name), data));
        }
        Invariants.readsOrRefuses(() -> {
            Given given = Given.read(valid.kind(), givens);
            Problem whole = given.pose();
            Invariants.checkUsable(
                    given,
                    whole.asking(whole.allParts().stream().map(Part::name).toList()));
            ObjectNode request = JsonMarking.solve(
                    NODES.objectNode().put("kind", valid.kind().name()).set("given", givens));
            request.set("answer", change(request.get("answer"), data));
            JsonMarking.grade(request);
        });
    }

    private static JsonNode change(JsonNode old, FuzzedDataProvider data) {
        int way = data.consumeInt(0, 11);
        if (way < 8 && old instanceof ObjectNode object && !old.isEmpty()) {
            String name = data.pickValue(List.copyOf(object.propertyNames()));
            return object.set(
                    way == 7 ? FuzzInputs.mutate(name, data) : name,
                    change(object.get(name).deepCopy(), data));
        }
        if (way < 8 && old instanceof ArrayNode array && !old.isEmpty()) {
            int at = data.consumeInt(0, array.size() - 1);
            switch (way) {
                case 6 -> array.remove(at);
                case 7 -> array.add(array.get(at).deepCopy());
                default -> array.set(at, change(array.get(at), data));
            }
            return array;
        }
        return switch (way) {
            case 8 -> NODES.numberNode(data.consumeInt(-2, 70));
            case 9 -> NODES.arrayNode().add(old.isMissingNode() ? NODES.nullNode() : old);
            case 10 -> NODES.numberNode(BigDecimal.valueOf(data.consumeLong(), data.consumeInt()));
            case 11 ->
                data.pickValue(
                        List.of(NODES.nullNode(), NODES.booleanNode(true), NODES.arrayNode(), NODES.objectNode()));
            default -> NODES.stringNode(FuzzInputs.mutate(old.isString() ? old.asString() : old.toString(), data));
        };
    }
}

package org.tracesheet.exercise.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * How {@link Boxes} are labelled, named in a form and written as JSON.
 *
 * @param given how many boxes at the start are filled in for the student
 * @param keyed whether JSON has an entry for each label, not a list
 */
public record BoxFields<T>(
        String name, List<Object> labels, Notation<T> notation, List<T> key, int prefilled, boolean keyed) {

    public String field(int index) {
        return name + "." + index;
    }

    /** The key's value for a box, as it is printed. */
    public String printed(int index) {
        return notation.writer().apply(key.get(index));
    }

    IntStream asked() {
        return IntStream.range(prefilled, key.size());
    }

    /** The boxes that are filled in and can be read, by index. */
    Map<Integer, T> read(RawAnswer typed) {
        Map<Integer, T> filled = new TreeMap<>();
        for (int index = 0; index < key.size(); index++) {
            Optional<T> value = notation.tryRead(typed.get(field(index)));
            if (value.isPresent()) {
                filled.put(index, value.get());
            }
        }
        return filled;
    }

    List<T> orKey(Map<Integer, T> filled) {
        return IntStream.range(0, key.size())
                .mapToObj(index -> filled.getOrDefault(index, key.get(index)))
                .toList();
    }

    Map<Integer, T> filledWith(IntFunction<T> value) {
        Map<Integer, T> filled = new TreeMap<>();
        asked().forEach(index -> filled.put(index, value.apply(index)));
        return filled;
    }

    RawAnswer typed(List<T> values) {
        Map<String, String> fields = new HashMap<>();
        asked().forEach(index -> fields.put(field(index), notation.writer().apply(values.get(index))));
        return new RawAnswer(fields);
    }

    JsonNode json(IntFunction<JsonNode> box) {
        List<Integer> indexes = IntStream.range(0, key.size()).boxed().toList();
        if (!keyed) {
            return Json.array(indexes, box::apply);
        }
        ObjectNode entries = Json.NODES.objectNode();
        indexes.forEach(index -> entries.set(labels.get(index).toString(), box.apply(index)));
        return entries;
    }

    RawAnswer readJson(JsonNode answer) {
        List<String> names = labels.stream().map(String::valueOf).toList();
        if (keyed && !(answer.isObject() && names.containsAll(answer.propertyNames()))) {
            throw new BadInputException("answer.entries-shape", names);
        }
        if (!keyed && !(answer.isArray() && answer.size() == key.size())) {
            throw new BadInputException("answer.row-shape", key.size());
        }
        Map<String, String> fields = new HashMap<>();
        for (int index = 0; index < key.size(); index++) {
            JsonNode box = keyed ? answer.path(names.get(index)) : answer.path(index);
            fields.put(field(index), notation.jsonReader().apply(box));
        }
        return new RawAnswer(fields);
    }
}

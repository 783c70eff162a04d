package org.tracesheet.exercise.shape;

import java.util.List;
import java.util.Map;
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
 * @param prefilled how many boxes at the start are filled in for the student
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
        IntStream.range(0, key.size())
                .forEach(index ->
                        notation.tryRead(typed.get(field(index))).ifPresent(value -> filled.put(index, value)));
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
        return RawAnswer.of(asked(), this::field, index -> notation.writer().apply(values.get(index)));
    }

    JsonNode json(IntFunction<JsonNode> box) {
        if (!keyed) {
            return Json.array(key.size(), box);
        }
        ObjectNode entries = Json.NODES.objectNode();
        IntStream.range(0, key.size())
                .forEach(index -> entries.set(labels.get(index).toString(), box.apply(index)));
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
        IntFunction<JsonNode> box = index -> keyed ? answer.path(names.get(index)) : answer.path(index);
        return RawAnswer.of(
                IntStream.range(0, key.size()),
                this::field,
                i -> notation.jsonReader().apply(box.apply(i)));
    }
}

package org.tracesheet.exercise.param;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.NameSuggester;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** Everything that is wrong with the givens of one question. */
public final class BadGivensException extends BadInputException {

    /** What is wrong with the given under {@code key}. */
    public record GivenFault(String key, Text text) {}

    private final transient List<GivenFault> faults;

    public BadGivensException(List<GivenFault> faults) {
        super(faults.stream()
                .map(GivenFault::text)
                .limit(10)
                .reduce((first, second) -> Text.of("both", first, second))
                .orElseThrow());
        this.faults = List.copyOf(faults);
    }

    public List<GivenFault> faults() {
        return faults;
    }

    static Text unknown(String key, List<String> known) {
        return NameSuggester.suggest(key, known)
                .map(meant -> Text.of("given.misspelt", Json.excerpt(key), meant))
                .orElseGet(() -> Text.of("given.unknown", Json.excerpt(key), known));
    }

    /** Hands each given to {@code reader}, and gathers the faults rather than stopping at the first. */
    public static List<GivenFault> collect(
            List<Param<?>> params, JsonNode givens, BiConsumer<Param<?>, JsonNode> reader) {
        List<GivenFault> faults = new ArrayList<>();
        List<String> names = params.stream().map(Param::name).toList();
        for (Map.Entry<String, JsonNode> given : givens.properties()) {
            String key = given.getKey();
            if (!names.contains(key)) {
                faults.add(new GivenFault(key, unknown(key, names)));
                continue;
            }
            try {
                reader.accept(params.get(names.indexOf(key)), given.getValue());
            } catch (BadInputException e) {
                faults.add(new GivenFault(key, Text.of("given.fault", key, e.text())));
            }
        }
        return faults;
    }
}

package org.tracesheet.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Nearest;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/** Everything that is wrong with the givens of one question. */
public final class BadGivens extends BadInput {

    /** What is wrong with the given under {@code key}. */
    public record Fault(String key, Text text) {}

    private final transient List<Fault> faults;

    BadGivens(List<Fault> faults) {
        super(faults.stream()
                .map(Fault::text)
                .limit(10)
                .reduce((first, second) -> Text.of("both", first, second))
                .orElseThrow());
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }

    static Text unknown(String key, List<String> known) {
        return Nearest.to(key, known)
                .map(meant -> Text.of("given.misspelt", Json.excerpt(key), meant))
                .orElseGet(() -> Text.of("given.unknown", Json.excerpt(key), known));
    }

    /** Hands each given to {@code reader}, and gathers the faults rather than stopping at the first. */
    static List<Fault> collect(Kind kind, JsonNode givens, BiConsumer<Param<?>, JsonNode> reader) {
        List<Fault> faults = new ArrayList<>();
        List<String> names = kind.params().stream().map(Param::name).toList();
        for (Map.Entry<String, JsonNode> given : givens.properties()) {
            String key = given.getKey();
            if (!names.contains(key)) {
                faults.add(new Fault(key, unknown(key, names)));
                continue;
            }
            try {
                reader.accept(kind.params().get(names.indexOf(key)), given.getValue());
            } catch (BadInput e) {
                faults.add(new Fault(key, Text.of("given.fault", key, e.text())));
            }
        }
        return faults;
    }
}

package org.tracesheet.worksheet.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.BadInputException;
import org.tracesheet.worksheet.yaml.YamlMapping;
import org.tracesheet.worksheet.yaml.YamlValues;
import tools.jackson.databind.node.ObjectNode;

/** The givens that depend on the textbook, such as {@code index-base}. A course or a worksheet can set them once. */
public final class Conventions {

    public static final List<String> KEYS = List.of("convention", "index-base", "accepting-state", "stop");

    private Conventions() {}

    /** Each value must suit some kind. It need not suit all: kinds mean different things by {@code convention}. */
    public static Map<String, String> read(YamlMapping fields) {
        Map<String, String> conventions = new HashMap<>();
        for (String key : KEYS) {
            fields.get(key, node -> checked(key, YamlValues.text(node)))
                    .ifPresent(value -> conventions.put(key, value));
        }
        return conventions;
    }

    /** Adds to the givens each convention that the kind can take and that is not set yet. */
    static void apply(Map<String, String> conventions, Kind kind, ObjectNode givens) {
        for (Param<?> param : kind.params()) {
            String value = conventions.get(param.name());
            if (value != null && objection(param, value).isEmpty()) {
                givens.putIfAbsent(param.name(), Json.of(value));
            }
        }
    }

    public static Stream<Param<?>> paramsNamed(String key) {
        return Kinds.all().stream()
                .flatMap(kind -> kind.params().stream())
                .filter(param -> param.name().equals(key));
    }

    private static String checked(String key, String value) {
        List<Optional<BadInputException>> objections =
                paramsNamed(key).map(param -> objection(param, value)).toList();
        if (!objections.isEmpty() && objections.stream().allMatch(Optional::isPresent)) {
            throw objections.get(0).orElseThrow();
        }
        return value;
    }

    private static Optional<BadInputException> objection(Param<?> param, String value) {
        try {
            Objects.requireNonNull(param.reader().apply(Json.of(value)));
            return Optional.empty();
        } catch (BadInputException unfit) {
            return Optional.of(unfit);
        }
    }
}

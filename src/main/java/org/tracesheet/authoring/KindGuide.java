package org.tracesheet.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A kind's entry in the gallery and in {@code docs/kinds.md}, all of it derived from the kind itself. */
record KindGuide(Kind kind, Given example, List<Definition> mistakes) {

    /** A given, a part or a mistake. Only a given has notes, on the values that it may have. */
    record Definition(String name, Text meaning, List<Text> notes) {}

    /** The example is also the practice problem of this seed. */
    static final long SEED = 1;

    private static final int SAMPLES = 8;
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}-]*");
    private static final Map<String, KindGuide> GUIDES = new ConcurrentHashMap<>();

    static KindGuide of(Kind kind) {
        return GUIDES.computeIfAbsent(kind.name(), name -> {
            Recipe usual = Recipe.of(kind, Difficulty.NORMAL);
            List<Definition> mistakes = Stream.concat(Stream.of(usual), variations(kind))
                    .flatMap(recipe -> LongStream.range(0, SAMPLES).mapToObj(recipe::generate))
                    .flatMap(given -> given.pose().allParts().stream())
                    .flatMap(part -> part.knownMistakes().stream())
                    .distinct()
                    .sorted()
                    .map(mistake -> new Definition(mistake, kind.nameMistake(mistake), List.of()))
                    .toList();
            return new KindGuide(kind, usual.generate(SEED), mistakes);
        });
    }

    public List<Definition> givens() {
        return kind.params().stream()
                .map(param -> new Definition(param.name(), kind.describe(param), notes(param)))
                .toList();
    }

    public List<Definition> parts() {
        return kind.parts().stream()
                .map(part -> new Definition(part, kind.say("part." + part), List.of()))
                .toList();
    }

    /** The parts that are asked where a question does not say. */
    public List<String> defaultParts() {
        return example.pose().parts().stream().map(Part::name).toList();
    }

    /** A question that gives each student a problem of their own. */
    public String generatedYaml() {
        return "  - " + kind.name();
    }

    /** A question that sets the example. Givens that are at their defaults are left out. */
    public String fixedYaml() {
        ObjectNode givens = example.json();
        return kind.params().stream()
                .filter(param -> givens.has(param.name()))
                .filter(param -> !givens.get(param.name()).equals(param.schema().get("default")))
                .map(param -> "\n    " + param.name() + ": " + yaml(givens.get(param.name())))
                .collect(Collectors.joining("", "  - kind: " + kind.name(), ""));
    }

    /** Some mistakes can only be made under one of a given's options. */
    private static Stream<Recipe> variations(Kind kind) {
        return kind.params().stream()
                .flatMap(param -> options(param).stream()
                        .skip(1)
                        .map(option -> Recipe.read(
                                kind, Json.NODES.objectNode().put(param.name(), option), Difficulty.NORMAL)));
    }

    private static List<Text> notes(Param<?> param) {
        List<Text> notes = new ArrayList<>();
        if (!options(param).isEmpty()) {
            notes.add(Text.of("gallery.options", options(param)));
        }
        if (param.open() instanceof Param.Open.AsWord word) {
            notes.add(Text.of("gallery.word", word.shortest(), word.longest()));
        } else if (param.open() instanceof Param.Open.AsRange range) {
            notes.add(Text.of("gallery.number", range.least(), range.most()));
        }
        if (param.fallback() != null) {
            notes.add(Text.of("gallery.default", yaml(param.schema().get("default"))));
        }
        return notes;
    }

    private static List<String> options(Param<?> param) {
        JsonNode values = param.valueSchema().path("enum");
        return values.valueStream().map(JsonNode::asString).toList();
    }

    /** On one line. Text that is more than a plain word is quoted as JSON quotes it, which YAML reads too. */
    private static String yaml(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(KindGuide::yaml).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> yaml(Json.of(entry.getKey())) + ": " + yaml(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.isString() && PLAIN_WORD.matcher(value.asString()).matches() ? value.asString() : value.toString();
    }
}

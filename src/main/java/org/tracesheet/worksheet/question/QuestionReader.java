package org.tracesheet.worksheet.question;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.Node;
import org.tracesheet.exercise.Kind;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.rules.RulesReader;
import org.tracesheet.worksheet.yaml.ErrorCollector;
import org.tracesheet.worksheet.yaml.YamlMapping;
import org.tracesheet.worksheet.yaml.YamlValues;

/** Reads the questions of one worksheet. A question that sets no id is returned with an empty one. */
public final class QuestionReader {

    public static final List<String> KEYS = List.of("kind", "id", "points", "ask", "attempts", "prompt", "difficulty");
    public static final Pattern ID =
            Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0," + (Question.MAX_ID_LENGTH - 1) + "}");

    private final RecipeReader recipes;
    private final ErrorCollector errors;
    private final Set<String> ids = new HashSet<>();

    public QuestionReader(YamlMapping worksheet, Map<String, String> courseConventions, ErrorCollector errors) {
        this.recipes = new RecipeReader(worksheet, courseConventions, errors);
        this.errors = errors;
    }

    public Optional<Question> read(YamlMapping fields, BigDecimal defaultPoints, ToIntFunction<Kind> defaultAttempts) {
        String id = fields.get("id", this::id).orElse("");
        BigDecimal points = fields.get("points", YamlValues::points).orElse(defaultPoints);
        Optional<Integer> attempts = fields.get("attempts", RulesReader::attempts);
        return kind(fields).flatMap(kind -> {
            fields.allowOnly(keysFor(List.of(kind)));
            List<String> ask = fields.get("ask", node -> parts(node, kind)).orElse(List.of());
            String prompt = RecipeReader.givensOf(kind).contains("prompt")
                    ? ""
                    : fields.get("prompt", YamlValues::markdown).orElse("");
            int allowed = attempts.orElse(defaultAttempts.applyAsInt(kind));
            return recipes.read(kind, fields)
                    .map(recipe -> new Question(id, !id.isEmpty(), recipe, points, ask, allowed, prompt));
        });
    }

    private static Optional<Kind> kind(YamlMapping fields) {
        if (!fields.has("kind")) {
            Optional<String> asKey = fields.keys().stream()
                    .filter(key -> Kinds.find(key).isPresent())
                    .findFirst();
            if (asKey.isPresent()) {
                fields.reject("kind", Text.of("worksheet.question.kind-as-key", asKey.get()));
                return Optional.empty();
            }
            fields.allowOnly(keysFor(Kinds.all()));
        }
        return fields.require("kind", node -> Kinds.named(YamlValues.text(node)));
    }

    private static List<String> keysFor(List<Kind> kinds) {
        return Stream.concat(kinds.stream().flatMap(kind -> RecipeReader.givensOf(kind).stream()), KEYS.stream())
                .distinct()
                .toList();
    }

    private List<String> parts(Node node, Kind kind) {
        if (YamlValues.items(node).isEmpty()) {
            throw new BadInputException("worksheet.question.asks-nothing", kind.parts());
        }
        return YamlValues.items(node).stream()
                .flatMap(item -> errors.read(item, part -> YamlValues.indexIn(part, kind.parts())).stream())
                .distinct()
                .map(kind.parts()::get)
                .toList();
    }

    private String id(Node node) {
        String id = YamlValues.text(node);
        if (!ID.matcher(id).matches()) {
            throw new BadInputException("worksheet.question.bad-id", Question.MAX_ID_LENGTH);
        }
        if (!ids.add(id)) {
            throw new BadInputException("worksheet.question.repeated-id", id);
        }
        return id;
    }
}

package org.tracesheet.worksheet;

import java.util.List;
import java.util.Locale;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.question.Conventions;
import org.tracesheet.worksheet.question.Question;
import org.tracesheet.worksheet.question.QuestionReader;
import org.tracesheet.worksheet.rules.Mode;
import org.tracesheet.worksheet.rules.Reveal;
import org.tracesheet.worksheet.rules.RulesReader;
import org.tracesheet.worksheet.rules.Scoring;
import org.tracesheet.worksheet.yaml.TimeReader;
import org.tracesheet.worksheet.yaml.YamlValues;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON Schema of worksheets, for completion in editors. It is made from the readers' keys and the kinds' givens. It
 * describes the usual spelling of each value, and leaves rules between settings to {@link Worksheet#read}.
 */
public final class WorksheetSchema {

    private final Locale locale;

    private WorksheetSchema(Locale locale) {
        this.locale = locale;
    }

    /** In draft 7, which editors know best, with descriptions in this language. */
    public static ObjectNode in(Locale locale) {
        return new WorksheetSchema(locale).worksheet();
    }

    private ObjectNode worksheet() {
        ObjectNode schema = node().put("$schema", "http://json-schema.org/draft-07/schema#")
                .setAll(settings(WorksheetReader.KEYS, "title", "questions"));
        ObjectNode definitions = schema.putObject("definitions");
        ArrayNode names = definitions.putObject("kind").putArray("anyOf");
        ObjectNode question = definitions.putObject("question").put("type", "object");
        question.putArray("required").add("kind");
        question.putObject("properties").set("kind", reference("kind"));
        ArrayNode byKind = question.putArray("allOf");
        for (Kind kind : Kinds.all()) {
            names.addObject()
                    .put("const", kind.name())
                    .put("description", kind.summary().in(locale));
            ObjectNode condition = byKind.addObject();
            ObjectNode isKind = condition.putObject("if");
            isKind.putArray("required").add("kind");
            isKind.putObject("properties").putObject("kind").put("const", kind.name());
            condition.set("then", question(kind));
        }
        definitions.set("pool", settings(WorksheetReader.POOL_KEYS, "pick", "from"));
        return schema;
    }

    private ObjectNode question(Kind kind) {
        ObjectNode question = settings(QuestionReader.KEYS);
        ObjectNode properties = question.withObjectProperty("properties");
        ObjectNode part = oneOf(kind.parts());
        properties.withObjectProperty("ask").putArray("anyOf").add(part).add(listOf(part));
        for (Param<?> param : kind.params()) {
            properties
                    .putObject(param.name())
                    .setAll((ObjectNode) param.schema())
                    .put("description", kind.describe(param).in(locale));
        }
        return question;
    }

    private ObjectNode settings(List<String> keys, String... required) {
        ObjectNode schema = node().put("type", "object").put("additionalProperties", false);
        if (required.length > 0) {
            schema.set("required", Json.array(List.of(required), Json::of));
        }
        ObjectNode properties = schema.putObject("properties");
        keys.forEach(key -> properties.set(
                key,
                value(key).put("description", Text.of("worksheet.about." + key).in(locale))));
        return schema;
    }

    private ObjectNode value(String key) {
        return switch (key) {
            case "title" -> text(YamlValues.MAX_TITLE_LENGTH);
            case "description", "prompt" -> text(YamlValues.MAX_MARKDOWN_LENGTH);
            case "access-code" -> text(RulesReader.MAX_CODE_LENGTH);
            case "id" -> text(Question.MAX_ID_LENGTH).put("pattern", "^" + QuestionReader.ID + "$");
            case "questions" -> listOf(anyOf(reference("kind"), reference("question"), reference("pool")));
            case "from" -> listOf(anyOf(reference("kind"), reference("question")));
            case "kind", "ask" -> node();
            case "mode" -> oneOf(YamlValues.names(Mode.class));
            case "score" -> oneOf(YamlValues.names(Scoring.class));
            case "difficulty" -> oneOf(YamlValues.names(Difficulty.class));
            case "show-marks", "show-solutions" -> oneOf(YamlValues.names(Reveal.class));
            case "opens", "due", "until" -> node().put("type", "string").put("pattern", "^" + TimeReader.MOMENT + "$");
            case "time-limit" -> anyOf(node().put("type", "integer").put("minimum", 1), value("for"));
            case "for" -> node().put("type", "string").put("pattern", "^\\d+ *[A-Za-z]");
            case "late" -> settings(RulesReader.LATE_KEYS);
            case "shuffle", "fresh-problems" -> node().put("type", "boolean");
            case "pick" -> number("integer", 1, Worksheet.MAX_QUESTIONS);
            case "points" -> number("number", 0, YamlValues.MAX_POINTS);
            case "attempts" -> anyOf(number("integer", 1, RulesReader.MAX_ATTEMPTS), oneOf(List.of("unlimited")));
            case "carry-credit", "credit", "daily-penalty" ->
                anyOf(number("number", 0, 1), node().put("type", "string").put("pattern", "^[\\d.,]+ ?%$"));
            default -> convention(key);
        };
    }

    private static ObjectNode convention(String key) {
        JsonNode[] schemas =
                Conventions.paramsNamed(key).map(Param::valueSchema).distinct().toArray(JsonNode[]::new);
        return schemas.length == 0 ? node() : anyOf(schemas);
    }

    /** An editor takes {@code 0110} for a number and {@code no} for false, though they are read as text. */
    private static ObjectNode text(int longest) {
        return node().set("type", Json.array(List.of("string", "number", "boolean"), Json::of))
                .put("maxLength", longest);
    }

    private static ObjectNode number(String type, int least, int most) {
        return node().put("type", type).put("minimum", least).put("maximum", most);
    }

    private static ObjectNode oneOf(List<String> names) {
        return node().set("enum", Json.array(names, Json::of));
    }

    private static ObjectNode anyOf(JsonNode... schemas) {
        return node().set("anyOf", Json.NODES.arrayNode().addAll(List.of(schemas)));
    }

    private static ObjectNode listOf(JsonNode item) {
        return node().put("type", "array").put("minItems", 1).set("items", item);
    }

    private static ObjectNode reference(String definition) {
        return node().put("$ref", "#/definitions/" + definition);
    }

    private static ObjectNode node() {
        return Json.NODES.objectNode();
    }
}

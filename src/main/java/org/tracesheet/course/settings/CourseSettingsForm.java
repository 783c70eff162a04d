package org.tracesheet.course.settings;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.account.Names;
import org.tracesheet.kind.Kinds;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.yaml.BadYamlException;
import tools.jackson.databind.JsonNode;

/** A course's settings as typed into a form. A blank convention leaves the choice to each kind of question. */
record CourseSettingsForm(String title, String zone, Map<String, String> conventions) {

    private static final List<String> CONVENTIONS = List.of("convention", "index-base", "accepting-state", "stop");
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.matches("UTC|(Af|Am|An|As|At|Au|Eu|In|Pa)\\w+/.*"))
            .sorted()
            .toList();

    /** The drop-down for a convention, with the values that the kinds of question accept. */
    record ConventionField(String name, List<String> values, String chosen) {}

    static CourseSettingsForm of(CourseSettings settings) {
        return new CourseSettingsForm(settings.title(), settings.zone().getId(), settings.conventions());
    }

    static CourseSettingsForm of(Map<String, String> fields) {
        Map<String, String> conventions = new HashMap<>(fields);
        conventions.keySet().retainAll(CONVENTIONS);
        conventions.values().removeIf(String::isBlank);
        return new CourseSettingsForm(fields.getOrDefault("title", ""), fields.getOrDefault("zone", ""), conventions);
    }

    /** Applies the rules of {@code course.yaml} to settings that came from no file, so an error has no line number. */
    static CourseSettings validate(String json) {
        try {
            return CourseSettings.read("course.yaml", json);
        } catch (BadYamlException bad) {
            throw new BadInputException(bad.errors().get(0).cause());
        }
    }

    CourseSettings settings() {
        ZoneId zoneId = CourseSettings.zoneNamed(Names.required(zone, Text.of("course.zone")));
        return validate(new CourseSettings(Names.required(title, Text.of("course.title")), zoneId, conventions).yaml());
    }

    public List<String> suggestedZones() {
        return ZONES;
    }

    public List<ConventionField> conventionFields() {
        return CONVENTIONS.stream()
                .map(name -> new ConventionField(name, valuesOf(name), conventions.getOrDefault(name, "")))
                .filter(field -> !field.values().isEmpty())
                .toList();
    }

    private List<String> valuesOf(String name) {
        Stream<String> accepted = Kinds.all().stream()
                .flatMap(kind -> kind.params().stream())
                .filter(param -> param.name().equals(name))
                .flatMap(param -> valuesIn(param.valueSchema()));
        return Stream.concat(accepted, Stream.ofNullable(conventions.get(name)))
                .distinct()
                .toList();
    }

    private static Stream<String> valuesIn(JsonNode schema) {
        return switch (schema.path("type").asString("")) {
            case "boolean" -> Stream.of("true", "false");
            case "integer" ->
                IntStream.rangeClosed(
                                schema.path("minimum").asInt(),
                                schema.path("maximum").asInt())
                        .mapToObj(String::valueOf);
            default -> schema.path("enum").valueStream().map(JsonNode::asString);
        };
    }
}

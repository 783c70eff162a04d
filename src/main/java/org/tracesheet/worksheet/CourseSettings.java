package org.tracesheet.worksheet;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.NameSuggester;
import org.tracesheet.textfile.TextFile;
import org.tracesheet.worksheet.question.Conventions;
import org.tracesheet.worksheet.yaml.ErrorCollector;
import org.tracesheet.worksheet.yaml.TimeReader;
import org.tracesheet.worksheet.yaml.YamlFile;
import org.tracesheet.worksheet.yaml.YamlMapping;
import org.tracesheet.worksheet.yaml.YamlValues;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a {@code course.yaml} holds.
 *
 * @param conventions givens, such as {@code index-base}, for every question that can take them and sets none of its own
 */
public record CourseSettings(String title, ZoneId zone, Map<String, String> conventions) {

    static final List<String> KEYS = Stream.concat(Stream.of("title", "time-zone"), Conventions.KEYS.stream())
            .toList();

    public CourseSettings {
        conventions = Map.copyOf(conventions);
    }

    /** The settings of a course that has no {@code course.yaml}: UTC, and each kind's own conventions. */
    public static CourseSettings titled(String title) {
        return new CourseSettings(title, ZoneId.of("UTC"), Map.of());
    }

    /** Whether a file's name is that of a course's settings, and so not that of a worksheet. */
    public static boolean isSettingsFile(String fileName) {
        return fileName.equalsIgnoreCase("course.yaml") || fileName.equalsIgnoreCase("course.yml");
    }

    /** Reads a file, or throws {@code BadYamlException}; {@code file} is what the errors call it. */
    public static CourseSettings read(String file, byte[] bytes) {
        return read(file, YamlFile.decode(file, bytes));
    }

    public static CourseSettings read(String file, String text) {
        ErrorCollector errors = new ErrorCollector(file);
        YamlMapping fields = YamlFile.parse(TextFile.tidy(text), errors);
        fields.allowOnly(KEYS);
        String title = fields.require("title", YamlValues::title).orElse("");
        Optional<ZoneId> zone = fields.get("time-zone", node -> zoneNamed(YamlValues.text(node)));
        Map<String, String> conventions = Conventions.read(fields);
        errors.throwIfAny();
        return new CourseSettings(title, zone.orElse(ZoneId.of("UTC")), conventions);
    }

    /** Reads a zone such as {@code Europe/Berlin} or {@code +09:00}, or throws {@link BadInputException}. */
    public static ZoneId zoneNamed(String name) {
        if (name.matches("[+-](0\\d|1[0-4]):[0-5]\\d")) {
            return ZoneOffset.of(name);
        }
        List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
        return zones.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(() -> unknownZone(name, zones));
    }

    private static BadInputException unknownZone(String name, List<String> zones) {
        List<String> cities = zones.stream().filter(zone -> zone.contains("/")).toList();
        return cities.stream()
                .filter(zone -> zone.endsWith("/" + name.replace(' ', '_')))
                .findFirst()
                .or(() -> NameSuggester.suggest(name, cities))
                .map(nearest -> new BadInputException("worksheet.name.misspelt", YamlValues.clip(name), nearest))
                .orElseGet(() -> new BadInputException("worksheet.time.unknown-zone", YamlValues.clip(name)));
    }

    /** Reads a time as a worksheet's {@code due} is read; else throws {@link BadInputException}. */
    public Instant dueTime(String text) {
        return new TimeReader(zone).endOf(text.strip());
    }

    /** Text to store, which {@link #read(String, String)} turns into these settings again. */
    public String yaml() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("title", title);
        json.put("time-zone", zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
        new TreeMap<>(conventions).forEach(json::put);
        return json.toString();
    }
}

package org.tracesheet.language;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps every file in {@code translations/} in step with English. */
class TranslationsTest {

    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");

    static List<Path> translations() throws IOException {
        return filesIn("translations");
    }

    @ParameterizedTest
    @MethodSource("translations")
    void itIsOfferedUnderItsOwnTag(Path file) {
        String tag = file.getFileName().toString().replace(".properties", "");
        assertThat(Messages.languages()).contains(Locale.forLanguageTag(tag));
        assertThat(Text.of("language.tag").in(Locale.forLanguageTag(tag))).isEqualTo(tag);
    }

    @ParameterizedTest
    @MethodSource("translations")
    void itHasTheKeysThatEnglishHas(Path file) throws IOException {
        Set<String> english = english().keySet();
        Set<String> translated = read(List.of(file)).keySet();
        assertThat(english)
                .filteredOn(key -> !translated.contains(key))
                .as("missing from %s", file)
                .isEmpty();
        assertThat(translated)
                .filteredOn(key -> !english.contains(key))
                .as("only in %s", file)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("translations")
    void eachMessageTakesTheArgumentsOfTheEnglishOne(Path file) throws IOException {
        Map<String, String> english = english();
        read(List.of(file))
                .forEach((key, message) -> assertThat(arguments(message))
                        .as(key)
                        .isEqualTo(arguments(english.getOrDefault(key, message))));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void eachPatternParses(Path file) throws IOException {
        Map<String, String> messages = read(List.of(file));
        messages.forEach((key, message) -> {
            assertThat(message).as(key).isNotBlank();
            if (!arguments(message).isEmpty()) {
                assertThatCode(() -> new MessageFormat(message)).as(key).doesNotThrowAnyException();
                assertThat(message)
                        .as("%s, where an apostrophe would vanish", key)
                        .doesNotContain("'");
            }
        });
        for (String key : List.of("attempt.time-pattern", "gradebook.time")) {
            assertThatCode(() -> DateTimeFormatter.ofPattern(messages.get(key)))
                    .as(key)
                    .doesNotThrowAnyException();
        }
    }

    private static Set<String> arguments(String message) {
        return ARGUMENT.matcher(message).results().map(match -> match.group(1)).collect(toSet());
    }

    private static Map<String, String> english() throws IOException {
        return read(filesIn("messages"));
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources", folder))) {
            return files.toList();
        }
    }

    private static Map<String, String> read(List<Path> files) throws IOException {
        Properties properties = new Properties();
        for (Path file : files) {
            try (Reader reader = Files.newBufferedReader(file)) {
                properties.load(reader);
            }
        }
        Map<String, String> messages = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> messages.put(key, properties.getProperty(key)));
        return messages;
    }
}

package org.tracesheet.language;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageKeysTest {

    private static final String KEY_DEFINITION = "(?m)(?<!\\\\\\n)^([\\w.-]+) *=";

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "java (?:Text\\.of|Flash\\.(?:notice|trouble)|new\\sBadInputException)\\(\\s*\"([\\w.-]+)\"\\s*[,)]",
                "java new\\sHttpStatusException\\(\\s*[\\w.]+,\\s*\"([\\w.-]+)\"\\s*[,)]",
                "java \\$\\{bundle:([a-z][\\w.-]+)}",
                "resources/templates #\\{([\\w.-]+)[(}]"
            })
    void everyKeyThatIsUsedHasAMessage(String folder, String use) throws IOException {
        assertThat(find(folder, use))
                .isNotEmpty()
                .filteredOn(key -> Messages.pattern(key, Locale.ENGLISH).isEmpty())
                .isEmpty();
    }

    /** Finds the keys that the forms above miss: those chosen by a condition, or passed through another method. */
    @Test
    void everyStringThatLooksLikeAKeyHasAMessage() throws IOException {
        String topics = "account|admin|attempt|authoring|course|error|gradebook|lti|roster|sso";
        assertThat(find("java", "\"((?:" + topics + ")(?:\\.[\\w-]+)+)\"(?!\\s*\\+)"))
                .isNotEmpty()
                .filteredOn(key -> !key.matches(".*\\.ya?ml"))
                .filteredOn(key -> Messages.pattern(key, Locale.ENGLISH).isEmpty())
                .isEmpty();
    }

    @Test
    void noKeyIsDefinedTwice() throws IOException {
        Map<String, Long> counts =
                find("resources/messages", KEY_DEFINITION).stream().collect(groupingBy(key -> key, counting()));
        assertThat(counts.keySet())
                .isNotEmpty()
                .filteredOn(key -> counts.get(key) > 1)
                .isEmpty();
    }

    @Test
    void everyMessageWithArgumentsCanBeFilledIn() throws IOException {
        for (String key : find("resources/messages", KEY_DEFINITION)) {
            String message = Messages.pattern(key, Locale.ENGLISH).orElseThrow();
            if (message.matches("(?s).*\\{\\d.*")) {
                assertThatCode(() -> new MessageFormat(message)).as(key).doesNotThrowAnyException();
                assertThat(message)
                        .as("%s, where an apostrophe would vanish", key)
                        .doesNotContainPattern("\\w'\\w");
            }
        }
    }

    /** The first group of every match in every file under a folder of {@code src/main}. */
    private static List<String> find(String folder, String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        try (Stream<Path> files = Files.walk(Path.of("src/main", folder))) {
            return files.filter(Files::isRegularFile)
                    .flatMap(file -> pattern.matcher(read(file)).results())
                    .map(match -> match.group(1))
                    .toList();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

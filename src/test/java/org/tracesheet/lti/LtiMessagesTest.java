package org.tracesheet.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tracesheet.language.Messages;

/** The test of all messages sees only keys that go straight to {@code Text.of}; most of these go through helpers. */
class LtiMessagesTest {

    @Test
    void everyKeyHasAMessage() throws IOException {
        StringBuilder source = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/tracesheet/lti"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                source.append(Files.readString(file));
            }
        }
        assertThat(Pattern.compile("\"(lti\\.[\\w.-]+)\"")
                        .matcher(source)
                        .results()
                        .map(key -> key.group(1)))
                .isNotEmpty()
                .allMatch(key -> Messages.pattern(key, Locale.ENGLISH).isPresent());
    }
}

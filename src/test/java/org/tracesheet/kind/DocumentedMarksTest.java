package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DocumentedMarksTest {

    private static final Pattern EXAMPLE =
            Pattern.compile("\\$ echo '(.*)' \\| java -jar tracesheet.jar (solve|grade)\\R(.*)");

    @ParameterizedTest
    @ValueSource(strings = {"docs/marking.md", "docs/commands.md"})
    void theExamplesInTheDocsAreWhatTheCommandsPrint(String page) throws IOException {
        assertThat(EXAMPLE.matcher(Files.readString(Path.of(page))).results())
                .isNotEmpty()
                .allSatisfy(example -> {
                    JsonNode request = JsonMarking.parse(example.group(1));
                    JsonNode reply =
                            example.group(2).equals("solve") ? JsonMarking.solve(request) : JsonMarking.grade(request);
                    assertThat(reply).hasToString(example.group(3));
                });
    }
}

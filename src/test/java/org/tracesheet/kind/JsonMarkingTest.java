package org.tracesheet.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.BadInputException;
import tools.jackson.databind.JsonNode;

class JsonMarkingTest {

    /** Parts with many right answers, of which an example shows one. */
    private static final List<String> OPEN_PARTS = List.of("edits", "witness");

    static Stream<JsonNode> examples() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/examples.jsonl")).stream()
                .map(Json::parse);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void solvesAWorkedExampleToItsAnswer(JsonNode example) {
        JsonNode solved = JsonMarking.parse(JsonMarking.solve(example).toString());
        assertThat(solved.get("given")).isEqualTo(example.get("given"));
        assertThat(solved.get("answer").propertyNames())
                .containsAll(example.get("answer").propertyNames());
        for (String part : example.get("answer").propertyNames()) {
            if (!OPEN_PARTS.contains(part)) {
                assertThat(solved.get("answer").get(part))
                        .as(part)
                        .isEqualTo(example.get("answer").get(part));
            }
        }
        assertThat(JsonMarking.grade(solved).get("score").decimalValue()).isEqualByComparingTo("1");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesAWorkedExampleFullMarks(JsonNode example) {
        assertThat(JsonMarking.grade(example).get("score").decimalValue()).isEqualByComparingTo("1");
    }

    @Test
    void marksOnlyThePartsThatTheAnswerNames() {
        JsonNode marks = JsonMarking.grade(Json.parse("""
                {"kind":"levenshtein","given":{"source":"ab","target":"b"},"answer":{"distance":" ０1 "}}"""));
        assertThat(marks.get("parts").propertyNames()).containsExactly("distance");
        assertThat(marks.get("score").decimalValue()).isEqualByComparingTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"kind":                                                                        | not valid JSON
            {"kind":"a","kind":"b"}                                                         | Duplicate
            [1]                                                                             | A JSON object
            {"kind":"lcs","given":{}}                                                       | longest-common-substring
            {"kind":"prefix-function"}                                                      | “given” must be
            {"kind":"prefix-function","given":{}}                                           | needs “pattern”
            {"kind":"prefix-function","given":{"pattern":"ab"}}                             | “answer” must be
            {"kind":"prefix-function","given":{"pattern":"ab"},"answer":{"tabel":[0,0]}}    | not a part
            {"kind":"prefix-function","given":{"pattern":"ab"},"answer":{"table":[0,"1o"]}} | “1o”
            """)
    void namesWhatIsWrongWithARequest(String request, String cause) {
        assertThatThrownBy(() -> JsonMarking.grade(JsonMarking.parse(request)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}

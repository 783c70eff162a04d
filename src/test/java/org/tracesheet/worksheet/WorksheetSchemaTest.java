package org.tracesheet.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.worksheet.SampleWorksheets.asking;
import static org.tracesheet.worksheet.SampleWorksheets.errors;
import static org.tracesheet.worksheet.SampleWorksheets.with;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.Kinds;
import org.tracesheet.worksheet.question.QuestionReader;
import org.tracesheet.worksheet.rules.RulesReader;
import tools.jackson.databind.json.JsonMapper;

/** The schema, the reader and the manual must agree on what a worksheet is. */
class WorksheetSchemaTest {

    private static final Path MANUAL = Path.of("docs/authoring.md");
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(WorksheetSchema.in(Locale.ENGLISH));

    /** The worksheets of the manual and of the bundled courses, and a generated problem of each kind written out. */
    static List<String> goodWorksheets() throws IOException {
        List<String> sheets = new ArrayList<>();
        Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(MANUAL))
                .results()
                .map(block -> block.group(1))
                .filter(yaml -> yaml.contains("questions:"))
                .forEach(sheets::add);
        try (Stream<Path> files = Files.find(Path.of(""), 3, (path, about) -> path.startsWith("exercises"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".yaml") && !path.endsWith("course.yaml"))
                    .toList()) {
                sheets.add(Files.readString(file));
            }
        }
        for (Kind kind : Kinds.all()) {
            var question = Recipe.of(kind, Difficulty.NORMAL).generate(1).json().put("kind", kind.name());
            sheets.add(asking("- " + kind.name() + "\n- "
                    + question.set("ask", Json.of(kind.parts().get(0)))));
        }
        return sheets;
    }

    @ParameterizedTest(name = "worksheet {index}")
    @MethodSource("goodWorksheets")
    void bothTakeAGoodWorksheet(String yaml) {
        assertThat(errors(yaml)).as(yaml).isEmpty();
        assertThat(objections(yaml)).as(yaml).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mode: quiz",
                "deadline: 2027-03-08",
                "due: tomorrow",
                "attempts: 0",
                "carry-credit: 2",
                "index-base: 2",
                "due: 2027-03-08\nlate: {days: 2}"
            })
    void bothRefuseABadSetting(String settings) {
        assertThat(errors(with(settings))).isNotEmpty();
        assertThat(objections(with(settings))).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lcs",
                "{points: 2}",
                "{kind: levenshtein, pattern: ab}",
                "{kind: levenshtein, ask: [table]}",
                "{kind: prefix-function, convention: knuth}",
                "{kind: prefix-function, pattern: {size: 5}}",
                "{pick: 1}"
            })
    void bothRefuseABadQuestion(String question) {
        assertThat(errors(asking("- " + question))).isNotEmpty();
        assertThat(objections(asking("- " + question))).isNotEmpty();
    }

    @Test
    void theManualNamesEveryKey() {
        assertThat(MANUAL)
                .content()
                .contains(Stream.of(
                                WorksheetReader.KEYS,
                                WorksheetReader.POOL_KEYS,
                                QuestionReader.KEYS,
                                RulesReader.LATE_KEYS,
                                CourseSettings.KEYS)
                        .flatMap(List::stream)
                        .map(key -> "`" + key + "`")
                        .toList());
    }

    /** Reads the YAML as an editor does, with numbers as numbers. */
    private static List<Error> objections(String yaml) {
        Object tree =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        return SCHEMA.validate(JsonMapper.shared().valueToTree(tree));
    }
}

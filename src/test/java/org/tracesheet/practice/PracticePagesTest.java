package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.kind.Kinds;

/** What the practice pages say, where it takes no browser to tell. */
@Tag("h2-only")
class PracticePagesTest extends ServerTest {

    @ParameterizedTest
    @FieldSource("org.tracesheet.kind.SimulatedStudents#CORE")
    void everyMistakeOfACoreKindGetsItsOwnAdvice(String name) throws Exception {
        Kind kind = Kinds.named(name);
        List<String> mistakes =
                PracticeProblem.of(kind, 1, Map.of()).pose().parts().get(0).knownMistakes();
        assertThat(mistakes).isNotEmpty();
        for (String mistake : Set.copyOf(mistakes)) {
            PracticeProblem practice = PracticeProblem.of(kind, 1, Map.of("exposing", mistake));
            var check = post(practice.address(""));
            making(mistake, practice.pose().parts().get(0)).fields().forEach(check::param);

            assertThat(html(mvc.perform(check)).select(".feedback").text())
                    .contains(kind.say("mistake." + mistake).inEnglish().substring(0, 40));
        }
    }

    @ParameterizedTest
    @CsvSource({"'', numeric", "kmp-next, text"})
    void aTableWithNegativeValuesGetsAKeyboardThatHasAMinusSign(String convention, String keyboard) throws Exception {
        Document page = html(mvc.perform(get("/practice/prefix-function?seed=5&convention=" + convention)));

        assertThat(page.select("[name=table.0]").attr("inputmode")).isEqualTo(keyboard);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | 0", "0,1,1,2,2,1 | 2"})
    void theAutomatonEditorGetsItsLayoutWithoutSigningIn(String arcs, int arrows) throws Exception {
        mvc.perform(get("/diagram-layout?states=3&arcs=" + arcs))
                .andExpect(status().isOk())
                .andExpect(jsonPath("$.centres.length()").value(3))
                .andExpect(jsonPath("$.arrows.length()").value(arrows));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "501, 0", "3, 4", "3, 1503"})
    void aDiagramThatIsTooLargeOrIncompleteIsRefused(int states, int numbers) throws Exception {
        String arcs = String.join(",", Collections.nCopies(numbers, "1"));

        mvc.perform(get("/diagram-layout?states=" + states + "&arcs=" + arcs)).andExpect(status().isBadRequest());
    }

    /** No problem exposes the minor mistake other-convention: that student writes π less 1. */
    private static RawAnswer making(String mistake, Part part) {
        return part.exposedMistakes().stream()
                .filter(exposed -> exposed.mistake().equals(mistake))
                .map(exposed -> exposed.answer().get())
                .findFirst()
                .orElseGet(() -> part.readJson(
                        Json.array(part.key().valueStream().toList(), pi -> Numerals.json(pi.asInt() - 1))));
    }
}

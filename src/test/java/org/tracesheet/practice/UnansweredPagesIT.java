package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.tracesheet.kind.GeneratedProblems.givens;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.shape.line.LinePart;

/** For 200 problems of every kind, the page that a student first sees renders, and gives nothing of the key away. */
@Tag("h2-only")
class UnansweredPagesIT extends ServerTest {

    private static final int SEEDS = 200;

    @ParameterizedTest
    @MethodSource("org.tracesheet.kind.GeneratedProblems#kinds")
    void theUnansweredPageRendersWithoutTheKey(String kind) throws Exception {
        int seed = 0;
        for (Given given : givens(kind, SEEDS)) {
            Document page = html(
                    mvc.perform(get("/practice/" + kind + "?seed=" + seed++)).andExpect(status().isOk()));
            Element sheet = page.selectFirst(".sheet");
            assertThat(sheet.text()).doesNotContain("??", "{0}", "{1}");
            assertThat(sheet.select(".part [name]")).isNotEmpty();
            assertThat(sheet.select("[checked], .step, .part .correct, .part .wrong, .lit"))
                    .isEmpty();
            Map<String, List<Element>> inputs =
                    sheet.select("[name]").stream().collect(Collectors.groupingBy(input -> input.attr("name")));
            for (Part part : given.pose().parts()) {
                assertThat(inputs.keySet()).containsAll(part.fields());
                assertThat(part.fields().stream()
                                .flatMap(field -> inputs.get(field).stream())
                                .filter(UnansweredPagesIT::isFilledIn))
                        .isEmpty();
                if (part instanceof LinePart) {
                    String written = part.readJson(part.key()).get(part.fields().get(0));
                    if (written.length() > 12 && !given.json().toString().contains(written)) {
                        assertThat(page.html()).doesNotContain(written);
                    }
                }
            }
        }
    }

    private static boolean isFilledIn(Element input) {
        return !input.val().isBlank() && !input.is("[type=radio], [type=checkbox], option, select");
    }
}

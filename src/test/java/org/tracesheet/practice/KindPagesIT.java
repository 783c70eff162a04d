package org.tracesheet.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.tracesheet.kind.GeneratedProblems.givens;
import static org.tracesheet.kind.SampleAnswers.isMarkedByHand;
import static org.tracesheet.kind.SampleAnswers.key;
import static org.tracesheet.kind.SampleAnswers.making;
import static org.tracesheet.kind.SampleAnswers.wild;

import jakarta.servlet.ServletContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.web.servlet.View;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.tracesheet.ServerTest;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.shape.line.LinePart;
import org.tracesheet.kind.Kinds;
import org.tracesheet.view.ProblemView;

/** The practice pages of every registered kind. A new kind is held to this without a line changing here. */
@Tag("h2-only")
class KindPagesIT extends ServerTest {

    private static final int SEEDS = 200;

    /** The page around a problem is the same for every seed and is slow to render, so only these seeds fetch it. */
    private static final int WHOLE_PAGES = 20;

    static List<String> kinds() {
        return Kinds.all().stream().map(Kind::name).toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theUnansweredPageRendersWithoutTheKey(String kind) throws Exception {
        int seed = 0;
        for (Given given : givens(kind, SEEDS)) {
            Problem problem = given.pose();
            Document page = seed < WHOLE_PAGES
                    ? html(mvc.perform(get("/practice/" + kind + "?seed=" + seed))
                            .andExpect(status().isOk()))
                    : sheetAlone(problem);
            assertHidesTheKey(page, given, problem);
            seed++;
        }
    }

    private Document sheetAlone(Problem problem) throws Exception {
        View sheet = bean(ThymeleafViewResolver.class).resolveViewName("view/problem :: question", Locale.ENGLISH);
        var request = new MockHttpServletRequest(bean(ServletContext.class));
        var response = new MockHttpServletResponse();
        sheet.render(Map.of("sheet", ProblemView.of(problem, Locale.ENGLISH)), request, response);
        return Jsoup.parse(response.getContentAsString());
    }

    private static void assertHidesTheKey(Document page, Given given, Problem problem) {
        Element sheet = page.selectFirst(".sheet");
        assertThat(sheet.text()).doesNotContain("??", "{0}", "{1}");
        assertThat(sheet.selectFirst(".part [name]")).isNotNull();
        assertThat(sheet.selectFirst("[checked], .step, .part .correct, .part .wrong, .lit"))
                .isNull();
        Map<String, List<Element>> inputs = sheet.getElementsByAttribute("name").stream()
                .collect(Collectors.groupingBy(input -> input.attr("name")));
        for (Part part : problem.parts()) {
            List<String> fields = part.fields();
            assertThat(fields.stream().filter(field -> !inputs.containsKey(field)))
                    .isEmpty();
            assertThat(fields.stream()
                            .flatMap(field -> inputs.get(field).stream())
                            .filter(KindPagesIT::isFilledIn))
                    .isEmpty();
            if (part instanceof LinePart) {
                String written = part.readJson(part.key()).get(fields.get(0));
                if (written.length() > 12 && !given.json().toString().contains(written)) {
                    assertThat(page.html()).doesNotContain(written);
                }
            }
        }
    }

    private static boolean isFilledIn(Element input) {
        return !input.val().isBlank() && !input.is("[type=radio], [type=checkbox], option, select");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void wildValuesAreMarkedAndEscaped(String kind) throws Exception {
        Random random = new Random(2);
        int seed = 0;
        for (Given given : givens(kind, 20)) {
            MvcResult marked =
                    submit(kind, seed++, wild(given.pose(), random), "check").andReturn();
            assertThat(marked.getResponse().getContentAsString()).doesNotContain("<b>", "<b ");
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void marksHintsAndTheWorkedSolutionRender(String kind) throws Exception {
        int seed = 0;
        for (Given given : givens(kind, 3)) {
            Problem problem = given.pose();
            assertThat(answer(kind, seed, Map.of(), "solution").select(".steps > li"))
                    .hasSameSizeAs(problem.steps())
                    .isNotEmpty();
            if (!isMarkedByHand(problem)) {
                assertThat(answer(kind, seed, key(problem).fields(), "check")
                                .select("#result")
                                .text())
                        .startsWith("100%");
                assertThat(answer(kind, seed, Map.of(), "hint").select("#hint")).hasSize(1);
            }
            for (ExposedMistake exposed : problem.exposedMistakes()) {
                assertThat(answer(kind, seed, making(exposed, problem).fields(), "check")
                                .select(".advice"))
                        .isNotEmpty();
            }
            seed++;
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyDifficultyAndListedOptionCanBeSet(String name) {
        Kind kind = Kinds.named(name);
        List<Map<String, String>> queries = new ArrayList<>();
        Arrays.stream(Difficulty.values()).forEach(level -> queries.add(Map.of("difficulty", level.toString())));
        PracticeProblem.of(kind, 0, Map.of())
                .settings()
                .forEach(setting -> setting.options().forEach(option -> queries.add(Map.of(setting.name(), option))));
        for (Map<String, String> query : queries) {
            Problem problem = PracticeProblem.of(kind, 1, query).pose();
            assertThat(problem.mark(key(problem)).isPerfect()).as("%s", query).isNotEqualTo(isMarkedByHand(problem));
            assertThat(problem.steps())
                    .isNotEmpty()
                    .allSatisfy(step -> assertThat(step.text().inEnglish()).isNotBlank());
        }
    }

    private Document answer(String kind, int seed, Map<String, String> form, String action) throws Exception {
        return html(submit(kind, seed, form, action));
    }

    private ResultActions submit(String kind, int seed, Map<String, String> form, String action) throws Exception {
        var request = post("/practice/" + kind + "?seed=" + seed).param("_do", action);
        form.forEach(request::param);
        return mvc.perform(request).andExpect(status().isOk());
    }
}

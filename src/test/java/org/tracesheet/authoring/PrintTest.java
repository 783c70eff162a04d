package org.tracesheet.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.Browser;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;
import org.tracesheet.kind.Kinds;

class PrintTest extends ServerTest {

    private static final String QUIZ = "title: Quiz\nquestions: [prefix-function, levenshtein]";

    /** A4 is narrower than Letter: 182 mm between the margins, at 96 pixels to the inch. */
    private static final int PAPER_WIDTH = 688;

    private Course course;
    private Person assistant;
    private String path;

    @BeforeEach
    void openACourse() {
        course = course();
        assistant = enrol(course, Role.ASSISTANT);
        path = "/courses/" + course.slug() + "/worksheets/quiz";
    }

    @Test
    void aKeyPrintedAfterAnEditStillFitsItsPapers() throws Exception {
        worksheet(course, "quiz", QUIZ);
        Document papers = page(path + "/print?variants=3", assistant);
        worksheet(course, "quiz", "title: Quiz\nquestions: [z-values]");
        Document key = page(path + "/print?variants=5&version=1&key=true", assistant);
        assertThat(papers.select(".name-lines")).hasSize(3);
        assertThat(papers.select(".part td:not(.given) .value").eachText()).isEmpty();
        assertThat(statements(key)).containsSubsequence(statements(papers));
        assertThat(key.select(".imprint span").eachText())
                .doesNotHaveDuplicates()
                .startsWith(papers.select(".imprint span").eachText().toArray(String[]::new));
    }

    @Test
    void theKeyHoldsTheAnswersAndTheRubric() throws Exception {
        worksheet(course, "quiz", """
                title: Quiz
                questions:
                  - {kind: prefix-function, pattern: aabaab}
                  - {kind: free-text, prompt: Why?, rubric: [Names the invariant]}""");
        Document key = page(path + "/print?key=true", assistant);
        assertThat(key.select(".part td .value").eachText()).containsExactly("0", "1", "0", "1", "2", "3");
        assertThat(key.text()).contains("Names the invariant");
        assertThat(page(path + "/print", assistant).text())
                .contains("2 questions are fixed")
                .doesNotContain("invariant");
    }

    @Test
    void papersDifferFromEachOtherAndFromWhatIsOnline() throws Exception {
        worksheet(course, "quiz", "title: Quiz\nquestions: [find-shifts, levenshtein]");
        List<String> printed = page(path + "/print?variants=20", assistant)
                .select(".question:last-child .statement:first-child")
                .eachText();
        assertThat(printed).hasSize(20).doesNotHaveDuplicates();
        assertThat(statements(page(path + "/print?variants=20&seed=2", assistant)))
                .doesNotContainAnyElementsOf(printed);
        assertThat(statements(page(path + "/questions/2", enrol(course, Role.STUDENT))))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(printed);
    }

    @Test
    void tooManyVariantsAreRefused() throws Exception {
        worksheet(course, "quiz", QUIZ);
        mvc.perform(get(path + "/print?variants=101").with(as(assistant))).andExpect(status().isUnprocessableContent());
    }

    @Test
    void aWideTableIsFoldedWithNoCellLost() {
        String cells = IntStream.range(0, 50).mapToObj(n -> "<td>" + n).collect(Collectors.joining());
        Document folded =
                Jsoup.parse(WideTables.fold("<table><tr><th>row" + cells + "<tr><th>gap<td colspan=50></table>"));
        assertThat(folded.select("table")).hasSize(3);
        assertThat(folded.select("th").eachText()).containsExactly("row", "gap", "row", "gap", "row", "gap");
        assertThat(folded.select("td").eachText())
                .isEqualTo(IntStream.range(0, 50).mapToObj(String::valueOf).toList());
        assertThat(folded.select("td")).hasSize(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOfAnyKindIsWiderThanThePaper(boolean key) {
        String everyKind = Kinds.all().stream()
                .map(kind -> "\n  - {kind: %s, difficulty: hard}".formatted(kind.name()))
                .collect(Collectors.joining());
        worksheet(course, "quiz", """
                title: Quiz
                questions:%s
                  - {kind: prefix-function, pattern: %s}
                  - {kind: dfa-states, pattern: abaababaabaab, text: %s}
                  - {kind: kmp-trace, pattern: abaab, text: %s}
                  - {kind: levenshtein, source: abc, target: %s}""".formatted(
                        everyKind, "ab".repeat(31) + "c", "aba".repeat(42), "abaa".repeat(13), "ca".repeat(20)));
        Browser browser = browserOf(assistant, path + "/print?key=" + key);
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        Object tooWide = browser.driver().executeScript("""
                const paper = document.querySelector(".paper");
                paper.style.width = arguments[0] + "px";
                return [...paper.querySelectorAll(".question :not(svg *, .unseen)")]
                    .filter(box => box.getBoundingClientRect().right > paper.getBoundingClientRect().right + 1)
                    .map(box => box.closest(".question").querySelector("h3").textContent)
                    .filter((title, i, all) => all.indexOf(title) === i);""", PAPER_WIDTH);
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        assertThat(tooWide).isEqualTo(List.of());
    }

    @Test
    void thePageIsAccessible() {
        worksheet(course, "quiz", QUIZ);
        browserOf(assistant, path + "/print")
                .type("Variants", "2")
                .click("Show the key")
                .sees("Key to variant 2")
                .assertAccessible()
                .screenshot("print")
                .phone()
                .assertAccessible();
    }

    private static List<String> statements(Document page) {
        return page.select(".sheet .statement").eachText();
    }
}

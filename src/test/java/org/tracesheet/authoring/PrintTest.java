package org.tracesheet.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;

@Tag("h2-only")
class PrintTest extends ServerTest {

    private static final String QUIZ = "title: Quiz\nquestions: [prefix-function, levenshtein]";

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

    private static List<String> statements(Document page) {
        return page.select(".sheet .statement").eachText();
    }
}

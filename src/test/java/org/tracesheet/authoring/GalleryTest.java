package org.tracesheet.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.MediaType;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.kind.Kinds;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.WorksheetSchema;
import org.tracesheet.worksheet.question.Question;

@Tag("h2-only")
class GalleryTest extends ServerTest {

    static Stream<String> kinds() {
        return Kinds.all().stream().map(Kind::name);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theYamlToCopyPassesCheckAndSetsTheExample(String kind) throws Exception {
        Document page = open("/kinds/" + kind);
        String questions =
                page.select("pre.yaml").stream().map(Element::wholeText).collect(Collectors.joining("\n"));
        Worksheet sheet = Worksheet.read(
                "copied.yaml", "title: Copied\nquestions:\n" + questions, CourseSettings.titled("Course"));
        assertThat(sheet.questions()).extracting(Question::kind).containsExactly(kind, kind);
        Problem copied = sheet.questions().get(1).recipe().generate(99).pose();
        assertThat(copied.key())
                .isEqualTo(KindGuide.of(Kinds.named(kind)).example().pose().key());
        assertThat(open(page.select("form.example").attr("action"))
                        .select(".sheet")
                        .text())
                .as("the problem that practice marks")
                .isEqualTo(page.select(".sheet").text());
        assertThat(page.text()).doesNotContainPattern("\\{\\d}");
    }

    @Test
    void theGalleryLeadsToEveryKindAndToTheSchema() throws Exception {
        Document page = open("/kinds");
        assertThat(page.select(".kinds a").eachAttr("href"))
                .isEqualTo(kinds().map(kind -> "/kinds/" + kind).toList());
        assertThat(page.text()).contains("/schema/worksheet.json");
        mvc.perform(get("/schema/worksheet.json"))
                .andExpect(content().json(WorksheetSchema.in(Locale.ENGLISH).toString()));
        mvc.perform(get("/kinds/lcs")).andExpect(status().isNotFound());
    }

    @Test
    void thereAreNoExamplesWhilePracticeIsPaused() throws Exception {
        Course course = course();
        worksheet(course, "exam", "title: Exam\nmode: exam\ntime-limit: 30\nquestions: [dfa-table]");
        String exam = "/courses/" + course.slug() + "/worksheets/exam";
        mvc.perform(post(exam + "/start").with(as(enrol(course, Role.STUDENT))));
        try {
            pausePractice(exam, true);
            assertThat(open("/kinds/dfa-states").select(".sheet, svg, pre:contains(pattern)"))
                    .isEmpty();
        } finally {
            pausePractice(exam, false);
        }
        assertThat(open("/kinds/dfa-states").select(".sheet")).hasSize(1);
    }

    private void pausePractice(String exam, boolean paused) throws Exception {
        mvc.perform(put("/api" + exam + "/control")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"pauses-practice\": " + paused + "}")
                        .with(bearer(ADMIN_TOKEN)))
                .andExpect(status().isOk());
    }

    private Document open(String path) throws Exception {
        return html(mvc.perform(get(path)).andExpect(status().isOk()));
    }
}

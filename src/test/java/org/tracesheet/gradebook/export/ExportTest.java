package org.tracesheet.gradebook.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.util.UriUtils;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.gradebook.GradebookServerTest;
import org.tracesheet.gradebook.SampleAnswers;
import tools.jackson.databind.JsonNode;

class ExportTest extends GradebookServerTest {

    @Test
    void aFileByQuestionHasTheSameTotalsAsOneByWorksheet() throws Exception {
        worksheet(course, "borders", BORDERS);
        List<Person> students =
                Stream.of("Ann", "Ben", "Cy", "Di").map(this::student).toList();
        for (Person student : students) {
            submit(student, "borders", 1, SampleAnswers::right);
            write(student, "Because.");
        }
        override(students.get(0), "borders", "", 3);
        excuse(students.get(1), "borders", "why");
        excuse(students.get(2), "borders", "");

        assertThat(csv(""))
                .containsExactly("name,Borders,total", "Ann,3,3", "Ben,10,10", "Cy,excused,0", "Di,waiting,waiting");
        assertThat(csv("?per=question"))
                .containsExactly(
                        "name,Borders: table,Borders: why,Borders: (adjustment),total",
                        "Ann,4,excused,-1,3",
                        "Ben,4,excused,6,10",
                        "Cy,excused,excused,,0",
                        "Di,4,waiting,,waiting");
    }

    @Test
    void aQuestionOfAPoolIsScoredOnlyForThoseWhoDrewIt() throws Exception {
        worksheet(course, "pool", "title: Pool\nquestions:\n  - pick: 1\n    from: [prefix-function, dfa-states]\n");
        submit(student("Ann"), "pool", 1, SampleAnswers::right);

        assertThat(csv("?per=question").get(1)).isIn("Ann,1,,1", "Ann,,1,1");
        assertThat(read("/gradebook?worksheet=pool")
                        .at("/students/items/0/scores")
                        .findValuesAsString("state"))
                .containsExactlyInAnyOrder("scored", "not-drawn");
    }

    @Test
    void worksheetsComeInTheOrderOfTheNumbersInTheirNames() throws Exception {
        for (String slug : List.of("week-10", "week-2-b", "exam-123456789012", "week-2", "week-01")) {
            worksheet(course, slug, QUIZ.replace("Quiz", slug));
        }

        assertThat(csv("").get(0)).isEqualTo("name,exam-123456789012,week-01,week-2,week-2-b,week-10,total");
    }

    @Test
    void takesEveryOption() throws Exception {
        worksheet(course, "borders", BORDERS);
        worksheet(course, "quiz", QUIZ);
        Person ann = student("=Ann", "A");
        override(ann, "quiz", "", "7.25");
        student("Ben", "B");

        assertThat(download("?decimal=comma&section=A&worksheet=quiz").getContentAsString(UTF_8))
                .isEqualTo("\uFEFFid;name;email;Quiz;total\r\n%s;'=Ann;%s;7,25;7,25\r\n", ann.rosterId(), ann.email());
        assertThat(download("?format=xlsx").getHeader("Content-Disposition")).endsWith("-grades.xlsx\"");
        assertThat(download("?format=xlsx").getContentAsByteArray()).startsWith('P', 'K');
        for (String lms : List.of("canvas", "moodle", "brightspace")) {
            assertThat(download("?format=" + lms).getContentAsString(UTF_8))
                    .as(lms)
                    .contains(ann.rosterId(), "7.25");
        }
    }

    @Test
    void namesWhatIsWrongWithAnOption() throws Exception {
        for (String bad : List.of("format=pdf", "per=cell", "worksheet=none", "section=Z")) {
            assertThat(body(mvc.perform(get(api + "/grades.csv?" + bad).with(as(teacher)))
                            .andExpect(status().is(422))))
                    .contains(bad.split("=")[1]);
        }
        assertThat(html(mvc.perform(get(site + "/gradebook/export/check?format=canvas&per=question")
                                .with(as(teacher))))
                        .text())
                .contains("An LMS takes one column for each worksheet.");
    }

    @Test
    void warnsBeforeTheDownloadAndWithIt() throws Exception {
        worksheet(course, "quiz", "show-marks: on-release\n" + QUIZ.replace("Quiz", "퀴즈"));
        LiveWorksheet old = worksheet(course, "old", QUIZ.replace("Quiz", "Old"));
        Person ann = student("Ann");
        submit(ann, "quiz", 1, SampleAnswers::right);
        submit(ann, "old", 1, SampleAnswers::right);
        bean(WorksheetPublisher.class).withdraw(course.id(), old.slug());
        String query = "?format=canvas&missing=zero";

        List<String> shown = page(site + "/gradebook/export/check" + query, teacher)
                .select(".notice")
                .eachText();
        assertThat(String.join("\n", shown))
                .contains("the LMS may show them at once: 퀴즈", "can still hand in: 퀴즈", "choose them by name: Old");
        assertThat(read("/grades/warnings" + query).valueStream().map(JsonNode::asString))
                .isEqualTo(shown);
        assertThat(download(query).getHeaders("Tracesheet-Warning").stream().map(line -> UriUtils.decode(line, UTF_8)))
                .isEqualTo(shown);
        assertThat(csv("?worksheet=old")).containsExactly("name,Old,total", "Ann,10,10");
    }

    @Test
    void warnsOfScoresThatAChangeToPracticeLeavesOut() throws Exception {
        worksheet(course, "quiz", QUIZ);
        worksheet(course, "drill", "mode: practice\n" + QUIZ.replace("Quiz", "Drill"));
        submit(student("Ann"), "quiz", 1, SampleAnswers::right);
        worksheet(course, "quiz", "mode: practice\n" + QUIZ);

        assertThat(download("").getHeaders("Tracesheet-Warning"))
                .singleElement()
                .asString()
                .contains("set to practice")
                .endsWith(": Quiz.");
    }

    @Test
    void doesNotWarnOfTheScoresOfDroppedStudents() throws Exception {
        worksheet(course, "quiz", QUIZ);
        Person ann = student("Ann");
        submit(ann, "quiz", 1, SampleAnswers::right);
        bean(WorksheetPublisher.class).withdraw(course.id(), "quiz");
        assertThat(read("/grades/warnings")).hasSize(1);

        changeSeat(ann, Enrolment::drop);
        assertThat(read("/grades/warnings")).isEmpty();
    }

    private MockHttpServletResponse download(String query) throws Exception {
        return mvc.perform(get(site + "/grades.csv" + query).with(as(teacher)))
                .andExpect(status().isOk())
                .andReturn()
                .getResponse();
    }
}

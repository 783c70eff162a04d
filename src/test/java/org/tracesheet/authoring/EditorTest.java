package org.tracesheet.authoring;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrlPattern;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockMultipartHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.worksheet.Worksheet;

class EditorTest extends ServerTest {

    private static final String GOOD = "title: Week one\nquestions:\n  - kind: prefix-function\n    pattern: abacab\n";
    private static final String BAD = "\ntitle: </textarea> &amp; co\nquestions:\n  - prefix-funtion\n";

    private Course course;
    private Person instructor;
    private String editor;
    private String week;

    @BeforeEach
    void openACourse() {
        course = course();
        instructor = enrol(course, Role.INSTRUCTOR);
        editor = "/courses/" + course.slug() + "/editor";
        week = "/courses/" + course.slug() + "/worksheets/week-one";
    }

    @Test
    void theStarterTextCanBeSavedAsItIs() throws Exception {
        Document page = page(editor, instructor);
        assertThat(page.select("#shown .question")).hasSize(2);
        save(editor, text(page), 0).andExpect(redirectedUrlPattern("/courses/*/worksheets/my-first-worksheet/edit"));
    }

    @Test
    void eachSaveIsAVersionThatCanBeReadLater() throws Exception {
        save(editor, GOOD.replace("\n", "\r\n"), 0).andExpect(redirectedUrl(week + "/edit"));
        save(week + "/edit", GOOD + "    points: 3\n", 1).andExpect(redirectedUrl(week + "/edit"));
        assertThat(live().worksheet().points()).isEqualByComparingTo("3");
        Document first = page(week + "/edit?version=1", instructor);
        assertThat(text(first)).isEqualTo(GOOD);
        assertThat(first.text()).contains("This is version 1. Version 2 is live.", instructor.name());
        mvc.perform(get(week + "/edit?version=3").with(as(instructor))).andExpect(status().isNotFound());
    }

    @Test
    void anErrorIsShownAtItsLineAndTheTextIsKept() throws Exception {
        Document page = html(save(editor, BAD, 0).andExpect(status().isUnprocessableContent()));
        assertThat(text(page)).isEqualTo(BAD);
        assertThat(page.select("#faults a").eachAttr("href")).containsExactly("#line-4");
        assertThat(page.select("#gutter .faulty").eachText()).containsExactly("4");
        assertThat(bean(WorksheetService.class).findAll(course.id())).isEmpty();
    }

    @Test
    void aSaveOverSomeoneElsesIsHeldBackOnce() throws Exception {
        worksheet(course, "week-one", GOOD);
        worksheet(course, "week-one", GOOD + "    points: 2\n");
        String mine = GOOD + "    points: 5\n";
        Document page = html(save(week + "/edit", mine, 1).andExpect(status().isConflict()));
        assertThat(text(page)).isEqualTo(mine);
        assertThat(page.select("details pre").text()).contains("points: 2");
        assertThat(live().version()).isEqualTo(2);
        save(week + "/edit", mine, Integer.parseInt(page.select("[name=base]").val()));
        assertThat(live().worksheet().source()).isEqualTo(mine);
        save(week + "/edit", mine, 2).andExpect(status().is3xxRedirection());
        assertThat(live().version()).as("after a second click on Save").isEqualTo(3);
    }

    @Test
    void aNewWorksheetNeverReplacesAnother() throws Exception {
        worksheet(course, "week-one", GOOD);
        Document page = html(save(editor, GOOD + "    points: 5\n", 1).andExpect(status().isConflict()));
        assertThat(text(page)).contains("points: 5");
        assertThat(live().version()).isEqualTo(1);
    }

    @Test
    void aTitleWithNoLatinLetterAsksForAName() throws Exception {
        String korean = GOOD.replace("Week one", "문자열");
        Document page = html(save(editor, korean, 0).andExpect(status().isUnprocessableContent()));
        assertThat(text(page)).isEqualTo(korean);
    }

    @Test
    void theTextOutlivesTheSession() throws Exception {
        ResultActions answer =
                mvc.perform(form(editor, BAD, 0).param("_do", "save").with(asStranger()));
        assertThat(text(html(answer.andExpect(status().isUnauthorized())))).isEqualTo(BAD);
    }

    @Test
    void aFileReplacesTheTextUnlessItCannotBeRead() throws Exception {
        Document loaded = upload(GOOD.getBytes(UTF_16));
        assertThat(text(loaded)).isEqualTo(GOOD);
        assertThat(loaded.select("#name").val()).isEqualTo("Week-2");
        Document refused = upload(new byte[Worksheet.MAX_BYTES + 1]);
        assertThat(text(refused)).isEqualTo("typed");
        assertThat(refused.text()).contains("The file was not loaded");
    }

    @Test
    void aWithdrawnWorksheetComesBackWhenSaved() throws Exception {
        Person student = enrol(course, Role.STUDENT);
        worksheet(course, "week-one", GOOD);
        mvc.perform(post(week + "/withdraw").with(as(instructor))).andExpect(redirectedUrl(week + "/edit"));
        mvc.perform(get(week).with(as(student))).andExpect(status().isNotFound());
        save(week + "/edit", GOOD, 1);
        mvc.perform(get(week).with(as(student))).andExpect(status().isOk());
    }

    @Test
    void aWorksheetFromTheFolderCanOnlyBeCopied() throws Exception {
        Person admin = admin();
        String path = "/courses/string-algorithms/worksheets/first-steps/edit";
        Document page = page(path, admin);
        assertThat(page.select("#source[readonly]")).hasSize(1);
        assertThat(page.select("button[value=save], button.danger")).isEmpty();
        Document copy = page(page.selectFirst("a:contains(Make a copy)").attr("href"), admin);
        assertThat(text(copy)).isEqualTo(text(page));
        assertThat(copy.select("#name").val()).isEqualTo("first-steps-copy");
        Document refused =
                html(mvc.perform(form(path, GOOD, 1).param("_do", "save").with(as(admin))));
        assertThat(text(refused)).isEqualTo(GOOD);
        assertThat(text(page(path, admin))).isEqualTo(text(page));
    }

    @Test
    void thePreviewShowsTheVeryProblemsThatAStudentThenGets() throws Exception {
        String yaml = """
                title: Week one
                shuffle: true
                questions: [prefix-function, find-shifts, {pick: 1, from: [levenshtein, dfa-table, z-values]}]""";
        List<Person> students =
                Stream.generate(() -> enrol(course, Role.STUDENT)).limit(3).toList();
        List<List<String>> foreseen = new ArrayList<>();
        for (Person student : students) {
            foreseen.add(statements(preview(yaml, student)));
        }
        assertThat(foreseen).doesNotHaveDuplicates();
        assertThat(bean(JdbcClient.class)
                        .sql("select id from sitting where enrolment_id = ?")
                        .param(students.get(0).enrolmentId())
                        .query(Long.class)
                        .list())
                .isEmpty();
        save(editor, yaml, 0);
        for (Person student : students) {
            List<String> met = new ArrayList<>();
            for (int number = 1; number <= 3; number++) {
                met.addAll(statements(page(week + "/questions/" + number, student)));
            }
            assertThat(met).isNotEmpty().isEqualTo(foreseen.get(students.indexOf(student)));
        }
    }

    @Test
    void thePreviewKeepsAProblemThatIsAlreadyInHand() throws Exception {
        Person student = enrol(course, Role.STUDENT);
        worksheet(course, "week-one", GOOD);
        page(week + "/questions/1", student);
        String edited = GOOD.replace("abacab", "ccdccd");
        assertThat(preview(edited, student).text()).contains("abacab").doesNotContain("ccdccd");
        assertThat(preview(edited, enrol(course, Role.STUDENT)).text()).contains("ccdccd");
    }

    private LiveWorksheet live() {
        return bean(WorksheetService.class).find(course.id(), "week-one").orElseThrow();
    }

    private ResultActions save(String path, String source, int base) throws Exception {
        return mvc.perform(form(path, source, base).param("_do", "save").with(as(instructor)));
    }

    private Document upload(byte[] bytes) throws Exception {
        MockMultipartFile file = new MockMultipartFile("file", "Week 2.yml", null, bytes);
        return html(mvc.perform(form(editor, "typed", 0).file(file).with(as(instructor))));
    }

    private Document preview(String source, Person student) throws Exception {
        return html(mvc.perform(form(editor + "/preview", source, 0)
                .param("student", String.valueOf(student.enrolmentId()))
                .with(as(instructor))));
    }

    private static MockMultipartHttpServletRequestBuilder form(String path, String source, int base) {
        return multipart(path).param("source", source).param("base", String.valueOf(base));
    }

    private static List<String> statements(Document page) {
        return page.select(".sheet .statement").eachText();
    }

    private static String text(Document page) {
        return page.selectFirst("#source").wholeText();
    }
}

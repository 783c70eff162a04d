package org.tracesheet.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import tools.jackson.databind.JsonNode;

/** A course with an instructor, whose students submit work through the real pages. */
public abstract class GradebookServerTest extends ServerTest {

    /** The key of {@code table} is 0 0 1 2 3 4 0 1, and the rubric of {@code why} is worth 1 and 2. */
    public static final String BORDERS = """
            title: Borders
            questions:
              - {id: table, kind: prefix-function, pattern: abababca, ask: [table], points: 4}
              - id: why
                kind: free-text
                points: 6
                prompt: Why does KMP never move back in the text?
                rubric:
                  - Names the **border**
                  - {text: Explains why no match is skipped, points: 2}
            """;

    public static final String QUIZ = """
            title: Quiz
            questions:
              - {id: table, kind: prefix-function, pattern: abababca, ask: [table], points: 10}
            """;

    public Course course;
    public Person teacher;
    public String site;
    public String api;

    @BeforeEach
    public void openCourse() {
        course = course();
        teacher = enrol(course, Role.INSTRUCTOR, "Sample Teacher");
        site = "/courses/" + course.slug();
        api = "/api" + site;
    }

    public Person student(String name, String... sections) {
        Person student = enrol(course, Role.STUDENT, name);
        changeSeat(student, seat -> seat.setSections(List.of(sections)));
        return student;
    }

    public void changeSeat(Person person, Consumer<Enrolment> change) {
        Enrolment seat =
                bean(EnrolmentRepository.class).findById(person.enrolmentId()).orElseThrow();
        change.accept(seat);
        bean(EnrolmentRepository.class).save(seat);
    }

    public void submit(Person student, String worksheet, int number, Function<Problem, RawAnswer> answer)
            throws Exception {
        String path = site + "/worksheets/" + worksheet + "/questions/" + number;
        Document page = page(path, student);
        MockHttpServletRequestBuilder form = post(path).with(as(student));
        page.select("#answer > input[type=hidden]:not([name=_csrf])")
                .forEach(field -> form.param(field.attr("name"), field.val()));
        Problem problem = SampleAnswers.handedOut(
                bean(JdbcClient.class), page.select("[name=_handout]").val());
        answer.apply(problem).fields().forEach(form::param);
        mvc.perform(form).andExpect(status().is3xxRedirection());
    }

    /** Submits free text as the second question of {@link #BORDERS}. */
    public void write(Person student, String text) throws Exception {
        submit(student, "borders", 2, problem -> RawAnswer.of("text", text));
    }

    public ResultActions send(MockHttpServletRequestBuilder request, Person person, String json) throws Exception {
        return mvc.perform(
                request.with(as(person)).contentType(MediaType.APPLICATION_JSON).content(json.replace('\'', '"')));
    }

    public ResultActions adjust(Person student, String worksheet, String json) throws Exception {
        return send(post(api + "/gradebook/students/" + student.enrolmentId() + "/" + worksheet), teacher, json);
    }

    public void override(Person student, String worksheet, String question, Object points) throws Exception {
        adjust(
                        student,
                        worksheet,
                        "{'action':'override','question':'%s','points':%s,'reason':'Sample'}"
                                .formatted(question, points))
                .andExpect(status().isOk());
    }

    public void excuse(Person student, String worksheet, String question) throws Exception {
        adjust(student, worksheet, "{'action':'excuse','question':'%s','reason':'Ill'}".formatted(question))
                .andExpect(status().isOk());
    }

    public JsonNode read(String path) throws Exception {
        return json(mvc.perform(get(api + path).with(as(teacher))));
    }

    public static JsonNode json(ResultActions answer) throws Exception {
        return Json.parse(body(answer.andExpect(status().isOk())));
    }

    public static String body(ResultActions answer) throws Exception {
        return answer.andReturn().getResponse().getContentAsString(UTF_8);
    }

    /** The lines of the plain CSV, without their ids and emails. */
    public List<String> csv(String query) throws Exception {
        return body(mvc.perform(get(api + "/grades.csv" + query).with(as(teacher)))
                        .andExpect(status().isOk()))
                .lines()
                .map(line -> line.replaceFirst("^[^,]*,([^,]*),[^,]*", "$1"))
                .toList();
    }
}

package org.tracesheet.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.course.SeatService;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.JsonMarking;

class ProblemApiTest extends ServerTest {

    private static final String ABAA = "{\"kind\":\"prefix-function\",\"given\":{\"pattern\":\"abaa\"}";
    private static final String ANSWERED = ABAA + ",\"answer\":{\"table\":[0,0,1,0]}}";

    @Test
    void whatIsGeneratedFollowsItsRecipeAndGradesOne() throws Exception {
        String request =
                "{\"kind\":\"prefix-function\",\"seed\":7,\"given\":{\"pattern\":{\"length\":9,\"alphabet\":\"가나\"}}}";
        String problem =
                call("generate", request, ADMIN_TOKEN).andReturn().getResponse().getContentAsString(UTF_8);
        assertThat(Json.parse(problem).at("/given/pattern").asString()).matches("[가나]{9}");
        call("generate", request, ADMIN_TOKEN).andExpect(content().json(problem));
        call("grade", problem, ADMIN_TOKEN).andExpect(jsonPath("score").value(1));
    }

    @Test
    void anInstructorGetsKeysAndDiagnoses() throws Exception {
        String token = enrol(course(), Role.INSTRUCTOR).token();
        call("solve", ABAA + "}", token).andExpect(content().json("{\"answer\":{\"table\":[0,0,1,1]}}"));
        call("grade", ANSWERED, token).andExpect(jsonPath("mistakes[0]").value("reset-to-zero"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate", "solve", "grade"})
    void studentsAndAssistantsGetNothing(String route) throws Exception {
        Course course = course();
        call(route, ANSWERED, enrol(course, Role.STUDENT).token()).andExpect(status().isForbidden());
        call(route, ANSWERED, enrol(course, Role.ASSISTANT).token()).andExpect(status().isForbidden());
    }

    @Test
    void anInstructorWhoSitsAnotherCoursesExamGetsNothingMeanwhile() throws Exception {
        Person both = enrol(course(), Role.INSTRUCTOR);
        Course taken = course();
        bean(SeatService.class)
                .assign(new Enrolment(taken.id(), Role.STUDENT, "1", both.name(), null), both.accountId());
        worksheet(taken, "exam", "title: Exam\nmode: exam\ntime-limit: 30\nquestions: [prefix-function]");
        String exam = "/courses/" + taken.slug() + "/worksheets/exam";
        mvc.perform(post(exam + "/start").with(as(both)));
        call("solve", ANSWERED, both.token()).andExpect(status().isForbidden());
        call("solve", ANSWERED, enrol(taken, Role.INSTRUCTOR).token()).andExpect(status().isOk());
        mvc.perform(post(exam + "/hand-in").with(as(both)));
        call("solve", ANSWERED, both.token()).andExpect(status().isOk());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"kind":                                       | not valid JSON
            []                                             | kind
            {"kind":"levenstein"}                          | levenshtein
            {"kind":"levenshtein","sead":1}                | sead
            {"kind":"levenshtein","seed":1.5}              | whole number
            {"kind":"levenshtein","given":[]}              | given
            {"kind":"levenshtein","difficulty":"fiendish"} | fiendish
            """)
    void aBadRequestIsToldItsCause(String request, String cause) throws Exception {
        ResultActions answer = call("generate", request, ADMIN_TOKEN)
                .andExpect(status().isUnprocessableContent())
                .andExpect(content().contentType(MediaType.APPLICATION_PROBLEM_JSON));
        assertThat(Json.parse(answer.andReturn().getResponse().getContentAsString(UTF_8))
                        .get("detail")
                        .asString())
                .contains(cause);
    }

    @Test
    void aRequestPastTheLimitIsRefused() throws Exception {
        call("solve", " ".repeat(JsonMarking.MAX_REQUEST_LENGTH) + ANSWERED, ADMIN_TOKEN)
                .andExpect(status().is(413));
    }

    private ResultActions call(String route, String body, String token) throws Exception {
        return mvc.perform(post("/api/" + route).content(body.getBytes(UTF_8)).with(bearer(token)));
    }
}

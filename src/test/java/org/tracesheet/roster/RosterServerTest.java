package org.tracesheet.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A course with an instructor, and helpers that import and read its class list through the API. */
public abstract class RosterServerTest extends ServerTest {

    protected Course course;
    protected Person teacher;
    String api;
    String tab;

    @BeforeEach
    void openCourse() {
        course = course();
        teacher = enrol(course, Role.INSTRUCTOR);
        api = "/api/courses/" + course.slug() + "/roster";
        tab = "/courses/" + course.slug() + "/students";
    }

    ResultActions send(String query, byte[] file) throws Exception {
        return mvc.perform(post(api + query).content(file).with(as(teacher)));
    }

    /** Sends rows under the header {@code id,name,email}. */
    ResultActions send(String query, String... rows) throws Exception {
        return send(query, ("id,name,email\n" + String.join("\n", rows)).getBytes(UTF_8));
    }

    protected JsonNode load(String query, String... rows) throws Exception {
        return json(send(query, rows).andExpect(status().isOk()));
    }

    static JsonNode json(ResultActions answer) {
        return JsonMapper.shared().readTree(answer.andReturn().getResponse().getContentAsByteArray());
    }

    protected static String link(JsonNode student) {
        return URI.create(student.get("sign-in-link").asString()).getPath();
    }

    protected List<String> roster() throws Exception {
        return json(mvc.perform(get(api).with(as(teacher))))
                .valueStream()
                .map(student -> Stream.of("id", "name", "status")
                        .map(field -> student.get(field).asString(""))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    protected List<Enrolment> seats() {
        return bean(EnrolmentRepository.class).findStudents(course.id());
    }
}

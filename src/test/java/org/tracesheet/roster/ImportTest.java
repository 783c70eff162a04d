package org.tracesheet.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.Role;
import org.tracesheet.roster.classlist.SampleLists;
import org.tracesheet.roster.lms.Lms;
import org.tracesheet.roster.lms.LmsColumn;
import org.tracesheet.roster.lms.LmsKeys;
import org.tracesheet.roster.lms.LmsRecordRepository;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ImportTest extends RosterServerTest {

    private static final String ANN = "007,Ann Sample,ann@example.edu";
    private static final String BEN = "008,Ben Sample,ben@example.edu";

    @Test
    void theBodyIsTheFileEvenWhenItCallsItselfAForm() throws Exception {
        HttpRequest curl = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + api + "?drop=true"))
                .header("Authorization", "Bearer " + teacher.token())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("id,name,email\n007,Zoë & 100% Sample,z+1@example.edu"))
                .build();

        JsonNode student = JsonMapper.shared()
                .readTree(HttpClient.newHttpClient()
                        .send(curl, HttpResponse.BodyHandlers.ofString())
                        .body())
                .get(0);

        assertThat(student.propertyNames()).containsExactly("id", "name", "email", "sign-in-link");
        assertThat(student.toString())
                .startsWith("{\"id\":\"007\",\"name\":\"Zoë & 100% Sample\",\"email\":\"z+1@example.edu\"");
        mvc.perform(get(link(student))).andExpect(status().isOk());
    }

    @Test
    void importingTwiceDoublesNobodyAndKillsNoLinkUnlessAsked() throws Exception {
        String first = link(load("", ANN, BEN).get(0));

        assertThat(load("", ANN, BEN).get(0).get("sign-in-link").isNull()).isTrue();
        assertThat(roster()).containsExactly("007|Ann Sample|invited", "008|Ben Sample|invited");
        mvc.perform(get(first)).andExpect(status().isOk());

        mvc.perform(get(link(load("?links=waiting", ANN).get(0)))).andExpect(status().isOk());
        mvc.perform(get(first)).andExpect(status().isNotFound());
    }

    @Test
    void aBadFileADryRunAndAMisspeltDryRunChangeNothing() throws Exception {
        load("", ANN, BEN);

        send("?drop=true", "007,Ann Other,ann@example.edu", "009,Cy,cy.example.edu")
                .andExpect(status().is(422));
        send("?dryrun=true", "009,Cy,").andExpect(status().is(422));
        JsonNode preview = load("?dry-run=true&drop=true", "007,Ann Other,ann@example.edu", "009,Cy,");

        assertThat(preview.at("/added/0/name").asString()).isEqualTo("Cy");
        assertThat(preview.at("/changed/0/changes/0").asString()).isEqualTo("Name: Ann Other, was Ann Sample");
        assertThat(preview.at("/absent/0/name").asString()).isEqualTo("Ben Sample");
        assertThat(roster()).containsExactly("007|Ann Sample|invited", "008|Ben Sample|invited");
    }

    @Test
    void anAmbiguityNamesTheParameterThatSettlesIt() throws Exception {
        byte[] file = "id,name\n1,Núñez".getBytes(Charset.forName("windows-1252"));

        JsonNode problem = json(send("", file)
                .andExpect(status().is(422))
                .andExpect(content().contentType(MediaType.APPLICATION_PROBLEM_JSON)));
        send("?encoding=cp1252", file);

        assertThat(problem.get("parameter").asString()).isEqualTo("encoding");
        assertThat(problem.get("detail").asString()).contains("encoding=cp1252");
        assertThat(roster()).containsExactly("1|Núñez|invited");
    }

    @Test
    void aDroppedStudentComesBackToTheSameSeatAndStaffStay() throws Exception {
        Person student = enrol(course, Role.STUDENT, "Cy Sample");
        Person assistant = enrol(course, Role.ASSISTANT);

        load("?drop=true", ANN);
        assertThat(roster()).contains(student.rosterId() + "|Cy Sample|dropped");
        assertThat(member(course, assistant).role()).isEqualTo(Role.ASSISTANT);

        load("?drop=true", student.rosterId() + ",Cy Sample,", teacher.rosterId() + ",Someone," + teacher.email());
        assertThat(member(course, student).enrolmentId()).isEqualTo(student.enrolmentId());
        assertThat(member(course, teacher).role()).isEqualTo(Role.INSTRUCTOR);
        assertThat(seats()).hasSize(2);
    }

    @Test
    void listsFromFourSystemsAndOneWithoutZerosAreTheSameSixStudents() throws Exception {
        for (String file : List.of("canvas.csv", "moodle.csv", "blackboard.xls", "brightspace.csv", "canvas.csv")) {
            send("?drop=true", SampleLists.bytes(file)).andExpect(status().isOk());
        }
        load("", "41733,김민준,");

        Enrolment kim = seats().get(5);
        assertThat(roster()).hasSize(6).contains("00041733|김민준|invited");
        assertThat(kim.email()).isEqualTo("mkim@example.edu");
        assertThat(kim.sections()).containsExactly("CS 101-01");
        assertThat(bean(LmsRecordRepository.class)
                        .findKeys(seats().stream().map(Enrolment::id).toList()))
                .containsEntry(kim.id(), new LmsKeys(Lms.CANVAS, "48216", "mkim"));
        assertThat(bean(LmsRecordRepository.class).findColumns(course.id()))
                .filteredOn(column -> column.lms() == Lms.CANVAS)
                .containsExactly(
                        new LmsColumn(Lms.CANVAS, "Worksheet 1 (90311)", "Worksheet 1", new BigDecimal("10.00")));
    }

    @Test
    void aUsernameStandsInUntilAnIdIsKnown() throws Exception {
        send("", "username\nann".getBytes(UTF_8));
        assertThat(roster()).containsExactly("ann|ann|invited");

        send("", "id,name,username\n007,Ann Sample,ann".getBytes(UTF_8));
        assertThat(roster()).containsExactly("007|Ann Sample|invited");
    }

    @Test
    void shiftedIdsNeverMoveWorkToAnotherPerson() throws Exception {
        Person student = enrol(course, Role.STUDENT, "Cy Sample");
        load("", ANN, BEN);

        JsonNode problem =
                json(send("", "008,Ann Sample,ann@example.edu", student.rosterId() + ",Dee Other,dee@example.edu")
                        .andExpect(status().is(422)));

        assertThat(problem.at("/errors/0").asString()).contains("Line 2", "both Ben Sample and Ann Sample");
        assertThat(problem.at("/errors/1").asString()).contains("Line 3", "Cy Sample, but seems to be someone else");
    }

    @Test
    void someoneWhoCameByTheJoinLinkIsMatchedOnlyWhereThatIsSafe() throws Exception {
        join("", "annie", "Ann@example.edu");
        join("008", "sample, bén", "ben@home.example");
        join("009", "Dee Other", "dee@example.edu");

        assertThat(json(send("", ANN, BEN, "009,Cy Sample,")).get("detail").asString())
                .contains("Line 4: Dee Other came by the join link");
        load("", ANN, BEN);

        assertThat(roster())
                .containsExactly("007|Ann Sample|signed-in", "008|Ben Sample|signed-in", "009|Dee Other|signed-in");
    }

    private void join(String id, String name, String email) throws Exception {
        String path = bean(CourseRepository.class)
                .findById(course.id())
                .orElseThrow()
                .joinPath()
                .orElseThrow();
        mvc.perform(post(path)
                        .param("rosterId", id)
                        .param("name", name)
                        .param("email", email)
                        .param("password", unique("password"))
                        .with(asStranger()))
                .andExpect(status().is3xxRedirection());
    }
}

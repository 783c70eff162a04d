package org.tracesheet.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.security.Tokens;

class PersonalDataTest extends ServerTest {

    private static final String ESSAYS = """
            title: Essays
            questions:
              - {kind: free-text, prompt: Why is KMP linear?}
              - {kind: free-text, prompt: Why is the naive search not?}
            """;

    private Course course;
    private DatabaseCatalog catalog;

    @BeforeEach
    void setEssays() {
        course = course();
        worksheet(course, "essays", ESSAYS);
        catalog = new DatabaseCatalog(bean(JdbcTemplate.class));
    }

    @Test
    void anExportHoldsTheirWorkAndNeitherSecretsNorAnyoneElses() throws Exception {
        Person student = student("First");
        Person other = student("Second");

        String export = api(get("/api/people/account-" + student.accountId()))
                .andExpect(jsonPath("$.seats[0].course").value(course.slug()))
                .andExpect(jsonPath("$.sittings[0].worksheet").value("essays"))
                .andExpect(jsonPath("$.submissions[0].submitted").value("2027-03-01T09:00:00Z"))
                .andReturn()
                .getResponse()
                .getContentAsString();

        assertThat(export)
                .contains(traces(student))
                .doesNotContain(traces(other))
                .doesNotContain("hash", "$2a$", Tokens.hash(student.token()));
    }

    @Test
    void aMarkIsInTheStudentsExportAndTheMarkersSaysOnlyThatTheyGaveIt() throws Exception {
        Person student = student("Marked");
        Person marker = enrol(course, Role.INSTRUCTOR);
        long submission = markAndRegrade(student, marker);

        api(get("/api/people/account-" + student.accountId()))
                .andExpect(jsonPath("$.single-sign-on.length()").value(1))
                .andExpect(jsonPath("$.rubric-marks[0].met").value("criteria met"))
                .andExpect(jsonPath("$.replaced-marks[0].submission-id").value(submission))
                .andExpect(jsonPath("$.grade-changes[0].reason").value("was ill"))
                .andExpect(jsonPath("$.regrades-made").isEmpty());
        api(get("/api/people/account-" + marker.accountId()))
                .andExpect(jsonPath("$.answers-marked[0].submission-id").value(submission))
                .andExpect(jsonPath("$.answers-being-marked[0].submission-id").value(submission))
                .andExpect(jsonPath("$.grade-changes-made[0].action").value("OVERRIDE"))
                .andExpect(jsonPath("$.regrades-made[0].reason").value("wrong key"))
                .andExpect(jsonPath("$.single-sign-on").isEmpty())
                .andExpect(jsonPath("$..met").isEmpty())
                .andExpect(jsonPath("$.grade-changes-made[0].reason").doesNotExist());
    }

    @Test
    void erasingLeavesNoTraceInAnyTableAndSparesOthers() throws Exception {
        Person student = student("Erased");
        Person other = student("Spared");
        assertThat(traces(student))
                .allMatch(trace -> !catalog.tablesHolding(trace).isEmpty());

        erase("account-" + student.accountId(), student.name()).andExpect(status().isNoContent());

        assertThat(traces(student))
                .allSatisfy(trace ->
                        assertThat(catalog.tablesHolding(trace)).as(trace).isEmpty());
        assertThat(traces(other))
                .allMatch(trace -> !catalog.tablesHolding(trace).isEmpty());
        mvc.perform(get("/api/courses").with(as(student))).andExpect(status().isUnauthorized());
        page("/courses/" + course.slug() + "/gradebook", admin());
    }

    @Test
    void anInstructorsWorksheetsOutliveThem() throws Exception {
        Person author = enrol(course, Role.INSTRUCTOR, unique("Sample Author "));
        bean(WorksheetPublisher.class).publish(member(course, author), "theirs", ESSAYS.getBytes(UTF_8));

        erase("account-" + author.accountId(), author.name()).andExpect(status().isNoContent());

        assertThat(catalog.tablesHolding(author.name())).isEmpty();
        page("/courses/" + course.slug() + "/worksheets/theirs", enrol(course, Role.STUDENT));
    }

    @Test
    void nothingIsErasedWithoutTheNameNorIsOneself() throws Exception {
        Person admin = admin();
        String id = "account-" + admin.accountId();

        erase(id, "").andExpect(status().isUnprocessableContent());
        mvc.perform(delete("/api/people/" + id).param("confirm", admin.name()).with(as(admin)))
                .andExpect(jsonPath("$.detail").value("You cannot erase yourself."));
        erase("account-0", "Admin token").andExpect(status().isNotFound());
        erase("seat-" + admin.enrolmentId(), admin.name()).andExpect(status().isNotFound());

        page("/account", admin);
    }

    @Test
    void aSeatWithoutAnAccountIsFoundExportedAndErased() throws Exception {
        String name = unique("Sample Absent ");
        String id = unique("absent-");
        String person = "seat-"
                + bean(EnrolmentRepository.class)
                        .save(new Enrolment(course.id(), Role.STUDENT, id, name, null))
                        .id();

        api(get("/api/people").param("called", id.toUpperCase(Locale.ROOT)))
                .andExpect(jsonPath("$[0].id").value(person))
                .andExpect(jsonPath("$[0].seats[0].role").value("student"));
        api(get("/api/people/" + person))
                .andExpect(jsonPath("$.account").isEmpty())
                .andExpect(jsonPath("$.seats[0].name").value(name));
        erase(person, name).andExpect(status().isNoContent());

        assertThat(catalog.tablesHolding(id)).isEmpty();
    }

    /** Someone with a submission, a draft, an LMS username and an identity at a provider. */
    private Person student(String word) throws Exception {
        Person student = enrol(course, Role.STUDENT, unique("Sample " + word + " "));
        Enrolment seat =
                bean(EnrolmentRepository.class).findById(student.enrolmentId()).orElseThrow();
        seat.setIdentity("id-" + student.rosterId(), student.name(), student.email()); // bare digits occur in any hash
        bean(EnrolmentRepository.class).save(seat);
        String questions = "/courses/" + course.slug() + "/worksheets/essays/questions/";
        send(student, questions + 1, "", "submitted by " + student.accountId() + ".");
        send(student, questions + 2, "/draft", "drafted by " + student.accountId() + ".");
        catalog.jdbc()
                .update("insert into lms_key values (?, 'CANVAS', '', ?)", student.enrolmentId(), traces(student)[2]);
        catalog.jdbc()
                .update("insert into sso_identity values ('issuer', ?, ?)", traces(student)[3], student.accountId());
        return student;
    }

    /** Puts a row in each of the gradebook's tables, and returns the id of the submission that they concern. */
    private long markAndRegrade(Person student, Person marker) {
        JdbcTemplate jdbc = catalog.jdbc();
        Map<String, Object> row = jdbc.queryForMap("""
                select s.id, t.worksheet_id from submission s join question_result r on r.id = s.result_id
                join sitting t on t.id = r.sitting_id where t.enrolment_id = ?""", student.enrolmentId());
        long submission = (Long) row.get("id");
        Object worksheet = row.get("worksheet_id");
        long author = marker.accountId();
        jdbc.update("insert into rubric_mark values (?, 1, ?, 'criteria met', null)", submission, author);
        jdbc.update("insert into marking_claim values (?, ?, now())", submission, marker.enrolmentId());
        jdbc.update("insert into regrade values (default, ?, ?, now(), 'wrong key', false)", worksheet, author);
        String replaced = """
                insert into replaced_marking (regrade_id, submission_id, mistakes, carry_credit)
                select id, ?, '', 0 from regrade where author_id = ?""";
        jdbc.update(replaced, submission, author);
        String change = """
                insert into grade_change
                values (default, ?, ?, '', ?, now(), 'OVERRIDE', 'was ill', 'WAITING', null, 'SCORED', 1, 2)""";
        jdbc.update(change, worksheet, student.enrolmentId(), author);
        return submission;
    }

    private void send(Person student, String question, String action, String answer) throws Exception {
        Document page = page(question, student);
        MockHttpServletRequestBuilder form = post(question + action).with(as(student));
        page.select("#answer input[name^=_]:not([name=_csrf])")
                .forEach(field -> form.param(field.attr("name"), field.val()));
        mvc.perform(form.param(page.select("#answer textarea").attr("name"), answer));
    }

    private static String[] traces(Person person) {
        long id = person.accountId();
        return new String[] {
            person.name(),
            person.email(),
            "username " + id + ".",
            "subject " + id + ".",
            "submitted by " + id + ".",
            "drafted by " + id + ".",
            "id-" + person.rosterId()
        };
    }

    private ResultActions erase(String person, String confirmation) throws Exception {
        return api(delete("/api/people/" + person).param("confirm", confirmation));
    }

    private ResultActions api(MockHttpServletRequestBuilder request) throws Exception {
        return mvc.perform(request.with(bearer(ADMIN_TOKEN)));
    }
}

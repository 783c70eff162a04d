package org.tracesheet.account.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.cookie;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.net.URI;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.tracesheet.ServerTest;
import org.tracesheet.course.Role;
import tools.jackson.databind.json.JsonMapper;

class SignInTest extends ServerTest {

    private static final String NEW_PASSWORD = "접두사이면서 접미사인 가장 긴 문자열의 길이를 구하는 함수 하나";

    private Person student;

    @BeforeEach
    void enrolStudent() {
        student = enrol(course(), Role.STUDENT);
    }

    @Test
    void signsInByEmailOrIdAsPeopleTypeThem() throws Exception {
        signIn(" " + student.email().toUpperCase(Locale.ROOT), PASSWORD).andExpect(redirectedUrl("/"));
        signIn(student.rosterId(), PASSWORD).andExpect(redirectedUrl("/"));
        signIn(student.rosterId().substring(2), PASSWORD).andExpect(status().is(422));
    }

    @Test
    void aWrongPasswordAndAnUnknownNameGetTheSameWords() throws Exception {
        String wrong = html(signIn(student.email(), "not it at all"))
                .select("[role=alert]")
                .text();
        String unknown = html(signIn("nobody@example.edu", PASSWORD))
                .select("[role=alert]")
                .text();

        assertThat(wrong).contains("do not match").isEqualTo(unknown);
    }

    @Test
    void wrongPasswordsAreThrottled() throws Exception {
        for (int i = 0; i < 10; i++) {
            signIn(student.email(), "guess number " + i).andExpect(status().is(422));
        }
        signIn(student.email(), PASSWORD).andExpect(status().isTooManyRequests());
    }

    @Test
    void aHugeFormIsNotKeptWaitingInMemory() throws Exception {
        signIn(student.email(), "x".repeat(10_000)).andExpect(status().is(413));
    }

    @Test
    void goesOnToThePageThatWasWantedButNeverToAnotherSite() throws Exception {
        mvc.perform(get("/account?x=1")).andExpect(redirectedUrl("/login?next=%2Faccount%3Fx%3D1"));
        mvc.perform(post("/account").with(asStranger()).header("Referer", "http://localhost/account"))
                .andExpect(redirectedUrl("/login?next=%2Faccount"));
        mvc.perform(login(student.email(), PASSWORD).param("next", "/account?x=1"))
                .andExpect(redirectedUrl("/account?x=1"));
        for (String away :
                List.of("https://example.org/", "//example.org", "/\\example.org", "/\t/example.org", "/{x}")) {
            mvc.perform(login(student.email(), PASSWORD).param("next", away)).andExpect(redirectedUrl("/"));
        }
    }

    @Test
    void aScriptGets401RatherThanThePage() throws Exception {
        mvc.perform(post("/account").with(asStranger()).header("X-Requested-With", "fetch"))
                .andExpect(status().isUnauthorized())
                .andExpect(jsonPath("status").value(401));
    }

    @Test
    void signingInChangesTheSessionsId() throws Exception {
        MockHttpSession session = new MockHttpSession();
        String before = session.getId();

        mvc.perform(login(student.email(), PASSWORD).session(session));

        assertThat(session.getId()).isNotEqualTo(before);
    }

    @Test
    void aNewPasswordEndsTheOtherSessions() throws Exception {
        MockHttpSession here = session();
        MockHttpSession elsewhere = session();

        changePassword(here, "not the current one").andExpect(status().is(422));
        changePassword(here, PASSWORD).andExpect(redirectedUrl("/account"));

        mvc.perform(get("/account").session(here)).andExpect(status().isOk());
        mvc.perform(get("/account").session(elsewhere)).andExpect(status().isFound());
        signIn(student.email(), NEW_PASSWORD.replace("하나", "둘")).andExpect(status().is(422));
        signIn(student.email(), Normalizer.normalize(NEW_PASSWORD, Normalizer.Form.NFD))
                .andExpect(redirectedUrl("/"));
    }

    @Test
    void aChosenLanguageFollowsTheAccountToAnotherBrowser() throws Exception {
        mvc.perform(get("/account?lang=xx").with(as(student))).andExpect(cookie().doesNotExist("lang"));
        mvc.perform(get("/account?lang=en").with(as(student))).andExpect(cookie().value("lang", "en"));

        signIn(student.email(), PASSWORD).andExpect(cookie().value("lang", "en"));
    }

    @Test
    void anAdministratorsResetShutsOutWhoeverHeldTheAccount() throws Exception {
        MockHttpSession before = session();
        String voided = link(post("/api/accounts/" + student.accountId() + "/link"));
        String link = link(post("/api/accounts/" + student.accountId() + "/link"));

        mvc.perform(get(voided)).andExpect(status().isNotFound());
        mvc.perform(get(link)).andExpect(status().isOk());
        mvc.perform(post(link).with(asStranger()).param("password", NEW_PASSWORD))
                .andExpect(redirectedUrl("/"));

        mvc.perform(get(link)).andExpect(status().isNotFound());
        mvc.perform(get("/account").session(before)).andExpect(status().isFound());
        mvc.perform(get("/api/courses").with(as(student))).andExpect(status().isUnauthorized());
        signIn(student.email(), NEW_PASSWORD).andExpect(redirectedUrl("/"));
    }

    @Test
    void invitingAnInstructorNeverPromotesAnAccountThatBearsTheEmail() throws Exception {
        String link = link(post("/api/instructors")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"name\": \"Sample Instructor\", \"email\": \"" + student.email() + "\"}"));

        mvc.perform(post(link).with(asStranger()).param("password", PASSWORD)).andExpect(status().is(422));
        mvc.perform(post(link).with(asStranger()).param("password", NEW_PASSWORD));

        mvc.perform(get("/new-course").session(session())).andExpect(status().isForbidden());
        mvc.perform(get("/new-course").session(session(NEW_PASSWORD))).andExpect(status().isOk());
    }

    @Test
    void aTokenWorksOnlyOnTheApiAndUntilItIsRevoked() throws Exception {
        Person instructor = enrol(course(), Role.INSTRUCTOR);
        String token = (String)
                mvc.perform(post("/account/tokens").with(as(instructor)).param("label", "script"))
                        .andReturn()
                        .getFlashMap()
                        .get("newToken");
        String revoke =
                page("/account", instructor).select("li:contains(script) form").attr("action");

        mvc.perform(post(revoke).with(as(student)));
        mvc.perform(get("/api/courses").with(bearer(token)))
                .andExpect(jsonPath("[0].role").value("instructor"));
        mvc.perform(get("/account").with(bearer(token))).andExpect(status().isFound());
        mvc.perform(get("/api/courses").session(session())).andExpect(status().isUnauthorized());
        assertThat(bean(JdbcClient.class)
                        .sql("select * from api_token")
                        .query()
                        .listOfRows()
                        .toString())
                .doesNotContain(token.substring(3));

        mvc.perform(post(revoke).with(as(instructor)));
        mvc.perform(get("/api/courses").with(bearer(token))).andExpect(status().isUnauthorized());
    }

    private String link(MockHttpServletRequestBuilder request) throws Exception {
        String json = mvc.perform(request.with(bearer(ADMIN_TOKEN)))
                .andReturn()
                .getResponse()
                .getContentAsString();
        return URI.create(JsonMapper.shared().readTree(json).get("sign-in-link").asString())
                .getPath();
    }

    private ResultActions changePassword(MockHttpSession session, String current) throws Exception {
        return mvc.perform(post("/account/password")
                .session(session)
                .with(asStranger())
                .param("current", current)
                .param("password", NEW_PASSWORD));
    }

    private MockHttpSession session() throws Exception {
        return session(PASSWORD);
    }

    private MockHttpSession session(String password) throws Exception {
        return (MockHttpSession)
                signIn(student.email(), password).andReturn().getRequest().getSession(false);
    }

    private ResultActions signIn(String login, String password) throws Exception {
        return mvc.perform(login(login, password));
    }

    private static MockHttpServletRequestBuilder login(String login, String password) {
        return post("/login").with(asStranger()).param("username", login).param("password", password);
    }
}

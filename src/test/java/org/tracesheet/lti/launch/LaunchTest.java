package org.tracesheet.lti.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpSession;
import org.tracesheet.course.Role;
import org.tracesheet.lti.FakeLms;
import org.tracesheet.lti.Jwt;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiServerTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class LaunchTest extends LtiServerTest {
    private FakeLms.User student;

    @BeforeEach
    void connectMoodle() throws Exception {
        connect(FakeLms.Brand.MOODLE);
        student = learner();
    }

    @Test
    void aTokenThatTheLmsDidNotSignIsRefused() throws Exception {
        var other = Jwt.SECOND_KEY;
        List<Function<ObjectNode, String>> forgeries = List.of(
                claims -> Jwt.sign(lms.keyId, other, claims),
                claims -> Jwt.sign("unknown", other, claims),
                claims -> Jwt.encode("{\"alg\":\"none\"}") + "." + Jwt.encode(claims.toString()) + ".",
                claims -> lms.sign(claims).replaceFirst("^[^.]*", Jwt.encode("{\"alg\":\"HS256\",\"kid\":\"first\"}")),
                claims -> lms.sign(claims)
                        .replaceFirst(
                                "\\..*\\.",
                                "."
                                        + Jwt.encode(
                                                claims.put("sub", teacher.sub()).toString()) + "."),
                claims -> "not a token");
        for (Function<ObjectNode, String> forgery : forgeries) {
            assertRefused(launch(student, "kmp", forgery), "does not bear the signature");
        }
        assertThat(lms.calls).as("fetches of its keys").containsOnlyOnce("/certs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "iss | \"https://other.example\" | another LMS",
                "aud | \"another-tool\" | another tool",
                "aud | [\"US\", \"another-tool\"] | another tool",
                "aud | null | another tool",
                "azp | \"another-tool\" | another tool",
                "exp | null | expired",
                "iat | null | expired",
                "iat | 1 | expired",
                "iat | 4000000000 | expired",
                "nbf | 4000000000 | expired",
                "nonce | \"guessed\" | out of date",
                "nonce | null | out of date",
                "sub | null | who you are",
                "LTI/context | null | which course",
                "LTI/version | \"1.1\" | kind of message",
                "LTI/resource_link | [] | kind of message",
                "LTI/message_type | \"LtiSubmissionReviewRequest\" | kind of message",
                "LTI/deployment_id | \"2\" | yet to allow"
            })
    void aSignedTokenWithAWrongClaimIsRefused(String claim, String value, String reason) throws Exception {
        JsonNode wrong = LmsJson.read(value.replace("US", lms.clientId));
        assertRefused(
                launch(student, "kmp", claims -> lms.sign(claims.set(claim.replace("LTI/", FakeLms.LTI), wrong))),
                reason);
    }

    @Test
    void anAudienceMayBeAList() throws Exception {
        launch(
                        student,
                        "kmp",
                        claims -> lms.sign(claims.put("azp", lms.clientId)
                                .set("aud", claims.arrayNode().add(lms.clientId))))
                .andExpect(status().isOk());
    }

    @Test
    void aTokenExpiresAndSoDoesALogin() throws Exception {
        Map<String, String> login = login();
        String token = lms.sign(lms.claims(student, "kmp", login.get("nonce")));
        clock.advance(Duration.ofSeconds(91));
        assertRefused(launch(login.get("state"), token), "has expired");

        clock.advance(Duration.ofMinutes(9));
        assertRefused(
                launch(login.get("state"), lms.sign(lms.claims(student, "kmp", login.get("nonce")))), "out of date");
    }

    @Test
    void aTokenWorksOnceAndOnlyWithItsOwnState() throws Exception {
        Map<String, String> login = login();
        String token = lms.sign(lms.claims(student, "kmp", login.get("nonce")));

        assertRefused(launch(login().get("state"), token), "out of date");
        launch(login.get("state"), token).andExpect(status().isOk());
        assertRefused(launch(login.get("state"), token), "used already");
    }

    @Test
    void aTicketStartsOneSessionAndOnlyFromOurOwnPage() throws Exception {
        String ticket = ticket(student, "kmp");
        assertRefused(
                mvc.perform(post("/lti/enter").param("ticket", ticket).header("Sec-Fetch-Site", "cross-site")),
                "did not begin");
        assertRefused(
                mvc.perform(post("/lti/enter").param("ticket", ticket).header("Origin", lms.url)), "did not begin");

        MockHttpSession session = session(enter(ticket));
        assertRefused(enter(ticket), "used already");
        assertThat(next(mvc.perform(presenting("/lti/enter", ticket).session(session))))
                .endsWith("/kmp");
    }

    @Test
    void theFramedPagesSetNoCookie() throws Exception {
        var response = launch(student, "kmp", lms::sign).andReturn().getResponse();
        assertThat(response.getCookies()).isEmpty();
        assertThat(response.getHeader("Content-Security-Policy")).doesNotContain("frame-ancestors");
    }

    @Test
    void theLmsMayChangeItsKey() throws Exception {
        lms.key = Jwt.SECOND_KEY;
        lms.keyId = "second";
        clock.advance(Duration.ofSeconds(11));
        assertThat(arrive(student).role()).isEqualTo(Role.STUDENT);
    }

    @Test
    void anUnknownLmsIsSentNowhere() throws Exception {
        assertRefused(
                mvc.perform(get("/lti/login").param("iss", lms.issuer).param("client_id", "other")), "not registered");
        assertRefused(mvc.perform(get("/lti/login")), "not registered");
        assertRefused(mvc.perform(post("/lti/launch").param("error", "login_required")), "login_required");
    }

    @Test
    void aLinkMadeByHandNamesItsWorksheetInTheAddress() throws Exception {
        Document page = html(launch(
                student,
                "",
                claims ->
                        lms.sign(claims.put(FakeLms.LTI + "target_link_uri", lms.tool + "/lti/launch?worksheet=kmp"))));
        assertThat(next(enter(page.select("[name=ticket]").val()))).isEqualTo(path + "/worksheets/kmp");
        assertRefused(enter(ticket(student, "gone")), "no worksheet called gone");
    }

    @Test
    void onlyStaffChooseLinks() throws Exception {
        assertRefused(mvc.perform(presenting("/lti/choose", ticket(student, null))), "Only the staff");
        assertRefused(mvc.perform(presenting("/lti/choose", ticket(teacher, "kmp"))), "Only the staff");
    }
}

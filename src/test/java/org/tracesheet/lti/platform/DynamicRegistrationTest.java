package org.tracesheet.lti.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.net.URI;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.lti.FakeLms;
import org.tracesheet.lti.LtiServerTest;

class DynamicRegistrationTest extends LtiServerTest {
    private Person admin;

    @BeforeEach
    void startMoodle() throws Exception {
        start(FakeLms.Brand.MOODLE);
        admin = admin();
    }

    @Test
    void nothingIsFetchedUntilAnAdministratorApproves() throws Exception {
        Document asked = html(mvc.perform(get("/lti/register")
                .param("openid_configuration", lms.url + "/configuration")
                .param("registration_token", "a+token")));
        mvc.perform(get(URI.create(asked.select("#approval").val())).with(as(admin)))
                .andExpect(status().isOk());
        approve("/configuration", instructor).andExpect(status().isForbidden());
        assertThat(lms.calls).isEmpty();

        next(approve("/configuration", admin));
        assertThat(lms.registered.get("scope").asString().split(" ")).hasSize(3);
        assertThat(ticket(teacher, "")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"issuer, https://other.example", "registration_endpoint, http://127.0.0.1:PORT/register"})
    void anLmsMayNotSpeakForAnother(String key, String value) throws Exception {
        lms.offer = offer ->
                offer.put(key, value.replace("PORT", "" + URI.create(lms.url).getPort()));
        assertRefused(approve("/configuration", admin), "at another address");
        assertThat(lms.calls).containsExactly("/configuration");
    }

    @Test
    void aRedirectIsNotFollowedAndALongReplyIsNotRead() throws Exception {
        assertRefused(approve("/moved", admin), "302");
        assertRefused(approve("/long", admin), "too long");
        assertThat(lms.calls).containsExactly("/moved", "/long");
    }

    @Test
    void aRegistrationByHandKeepsWhatWasTypedAndIsNotMadeTwice() throws Exception {
        ResultActions refused = save("http://lms.example/auth");
        assertRefused(refused, "starting with https://");
        assertThat(html(refused).select("#clientId").val()).isEqualTo(lms.clientId);

        next(save(lms.url + "/auth"));
        assertRefused(save(lms.url + "/auth"), "registered already");
        assertThat(ticket(teacher, "")).isNotEmpty();
    }

    private ResultActions approve(String address, Person person) throws Exception {
        return mvc.perform(post("/admin/lti/approve")
                .param("configuration", lms.url + address)
                .param("token", "a+token")
                .with(as(person)));
    }

    private ResultActions save(String authorization) throws Exception {
        return mvc.perform(post("/admin/lti/platforms/0")
                .param("name", "Sample LMS")
                .param("issuer", lms.issuer)
                .param("clientId", " " + lms.clientId)
                .param("deployments", "7\r\n\r\n1")
                .param("authorizationUrl", authorization)
                .param("tokenUrl", lms.url + "/token")
                .param("keySetUrl", lms.url + "/certs")
                .with(as(admin)));
    }
}

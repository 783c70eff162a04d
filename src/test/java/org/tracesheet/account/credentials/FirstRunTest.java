package org.tracesheet.account.credentials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import jakarta.servlet.http.HttpSession;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.ServerTest;
import org.tracesheet.security.Tokens;

class FirstRunTest extends ServerTest {

    /** Other tests have made administrators, so this one demotes them in a transaction that is rolled back. */
    @Test
    @Transactional
    void theLinkCreatesOneAdministratorAndThenStopsWorking() throws Exception {
        bean(JdbcClient.class)
                .sql("update account set administrator = false where id <> 0")
                .update();
        String link = bean(FirstRunService.class).path();

        mvc.perform(get("/setup/" + Tokens.random())).andExpect(status().isNotFound());
        mvc.perform(get(link)).andExpect(status().isOk());
        assertThat(html(create(link, "no address")).select("#name").val()).isEqualTo("Sample Instructor");
        HttpSession session = create(link, "first@example.edu")
                .andExpect(redirectedUrl("/"))
                .andReturn()
                .getRequest()
                .getSession();

        mvc.perform(get("/admin/people").session((MockHttpSession) session)).andExpect(status().isOk());
        create(link, "second@example.edu").andExpect(status().isNotFound());
    }

    private ResultActions create(String link, String email) throws Exception {
        return mvc.perform(post(link)
                .with(asStranger())
                .param("name", "Sample Instructor")
                .param("email", email)
                .param("password", PASSWORD));
    }
}

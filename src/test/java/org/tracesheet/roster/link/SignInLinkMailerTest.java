package org.tracesheet.roster.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.tracesheet.roster.RosterServerTest;
import tools.jackson.databind.JsonNode;

class SignInLinkMailerTest extends RosterServerTest {

    @RegisterExtension
    final GreenMailExtension smtp = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

    @Test
    void eachStudentWithAnAddressGetsTheirOwnWorkingLink() throws Exception {
        JsonNode before = load("", "1,Ann Sample,", "2,김민준,kim@example.edu");

        List<String> missed = mail("course@example.edu").send(member(course, teacher), seats(), Locale.ENGLISH);

        assertThat(missed).containsExactly("Ann Sample");
        assertThat(smtp.getReceivedMessages()).hasSize(1);
        MimeMessage message = smtp.getReceivedMessages()[0];
        assertThat(message.getAllRecipients()).extracting(Object::toString).containsExactly("kim@example.edu");
        String body = (String) message.getContent();
        assertThat(body).startsWith("Hello 김민준,");
        assertThat(html(mvc.perform(get(body.replaceAll("(?s).*(/welcome/\\S+).*", "$1"))))
                        .text())
                .contains("Welcome, 김민준");
        mvc.perform(get(link(before.get(0)))).andExpect(status().isOk());
    }

    @Test
    void aServerThatIsDownCostsNobodyTheirLink() throws Exception {
        String link = link(load("", "1,Ann Sample,ann@example.edu").get(0));
        SignInLinkMailer mail = mail("course@example.edu");
        smtp.stop();

        assertThatThrownBy(() -> mail.send(member(course, teacher), seats(), Locale.ENGLISH))
                .hasMessageContaining("does not answer");
        mvc.perform(get(link)).andExpect(status().isOk());
    }

    @Test
    void aStudentWhoseMailFailsCountsAsHavingNoLink() throws Exception {
        load("", "1,Ann Sample,ann@example.edu");

        assertThat(mail("not <an address").send(member(course, teacher), seats(), Locale.ENGLISH))
                .containsExactly("Ann Sample");
        assertThat(roster()).containsExactly("1|Ann Sample|no-link");
    }

    private SignInLinkMailer mail(String from) {
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setHost("127.0.0.1");
        sender.setPort(smtp.getSmtp().getPort());
        return new SignInLinkMailer(Optional.of(sender), from, bean(SignInLinkService.class));
    }
}

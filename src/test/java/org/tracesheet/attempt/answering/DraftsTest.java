package org.tracesheet.attempt.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Duration;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpSession;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.course.Role;
import org.tracesheet.exercise.marking.RawAnswer;

class DraftsTest extends AttemptServerTest {

    @Test
    void aDraftIsThereOnAnotherDeviceAndIsNoSubmission() throws Exception {
        publish(ESSAY);
        open(1).type("Each <step> falls back\r\nor advances").autosave();

        assertThat(open(1).typed()).isEqualTo("Each <step> falls back\nor advances");
        assertThat(worksheetPage().text()).contains("Draft saved, not submitted");
        assertThat(recorded()).isEqualTo("NO_WORK 0/4");
    }

    @Test
    void theSaveButtonNeedsNoScript() throws Exception {
        publish(FIXED);
        Tab tab = open(1).type("5");
        tab.fields.put("_save", "yes");

        assertThat(tab.submit().text()).contains("Your draft is saved", "3 attempts left");
        assertThat(open(1).typed()).isEqualTo("5");
    }

    @Test
    void aStaleSaveNeverOverwritesANewerOne() throws Exception {
        publish(FIXED);
        Tab slow = open(1);
        open(1).type("2").autosave();

        slow.type("1").autosave(Duration.ofSeconds(3)).andExpect(status().isConflict());
        assertThat(open(1).typed()).isEqualTo("2");

        open(1).slip("3").submit();
        slow.type("1").autosave(Duration.ZERO).andExpect(status().isConflict());
        assertThat(open(1).typed()).isEqualTo("3");
    }

    @Test
    void aDeviceWithItsClockAheadCannotLockOthersOut() throws Exception {
        publish(FIXED);
        open(1).type("1").autosave(Duration.ofDays(-30)).andExpect(status().isNoContent());
        clock.advance(Duration.ofSeconds(10));

        open(1).type("2").autosave();
        assertThat(open(1).typed()).isEqualTo("2");
    }

    @Test
    void anAnswerSentAfterTheLoginRanOutIsThereForItsOwnerOnly() throws Exception {
        publish(FIXED);
        Tab tab = open(1).type("41");
        MockHttpSession browser = new MockHttpSession();

        assertThat(next(mvc.perform(tab.request("").session(browser).with(asStranger()))))
                .startsWith("/login?next=");

        Person other = enrol(course, Role.STUDENT);
        assertThat(html(mvc.perform(get(tab.action).session(browser).with(as(other))))
                        .select(".sheet input[value=41]"))
                .isEmpty();
        String restored = next(mvc.perform(get(tab.action).session(browser).with(as(student))));
        assertThat(page(restored, student).text()).contains("Your answer is still here");
        assertThat(open(1).typed()).isEqualTo("41");
        assertThat(submissions()).isEmpty();
    }

    @Test
    void aFormWithoutItsSealIsNotHeld() throws Exception {
        publish(FIXED);
        Tab tab = open(1).type("41");
        tab.fields.put("_seal", "0");

        assertThat(mvc.perform(tab.request("").with(asStranger()))
                        .andReturn()
                        .getRequest()
                        .getSession(false))
                .isNull();
    }

    /** One fault stops the write half-way, as a full disk does; the other stops even the check of who is asking. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            submission add constraint no_room check (handout_id <> %d) | submission drop constraint no_room
            enrolment rename to away                                   | away rename to enrolment
            """)
    void aSubmitThatCannotBeStoredSaysSoAndCanBeSentAgain(String fault, String repair) throws Exception {
        publish(FIXED);
        Tab tab = open(1).right();
        Document page;
        bean(JdbcClient.class)
                .sql("alter table " + fault.formatted(tab.handoutId()))
                .update();
        try {
            page = html(tab.send().andExpect(status().isServiceUnavailable()));
        } finally {
            bean(JdbcClient.class).sql("alter table " + repair).update();
        }
        assertThat(page.select("h1").text()).isEqualTo("Not saved");
        assertThat(submissions()).isEmpty();

        tab.fields.clear();
        page.select("main form input[name!=_csrf]").forEach(input -> tab.fields.put(input.attr("name"), input.val()));
        assertThat(tab.submit().text()).contains("Score 100%", "Attempt 1");
    }

    @Test
    void anAnswerPastTheLimitIsHandedBackWhole() throws Exception {
        publish(ESSAY);
        String essay = "x".repeat(RawAnswer.MAX_FIELD_LENGTH + 1);

        Document page = html(open(1).type(essay).send().andExpect(status().isUnprocessableContent()));

        assertThat(page.select("textarea").val()).isEqualTo(essay);
    }
}

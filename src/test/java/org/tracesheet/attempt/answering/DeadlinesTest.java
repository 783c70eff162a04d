package org.tracesheet.attempt.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Duration;
import java.time.Instant;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.course.Role;

class DeadlinesTest extends AttemptServerTest {

    private static final String DUE = "due: 2027-03-01 10:00";

    @Test
    void nothingShowsBeforeTheOpening() throws Exception {
        publish("opens: 2027-03-02", "description: Secret words", FIXED);

        assertThat(worksheetPage().text())
                .contains("Opens Tue 2 Mar 2027, 00:00")
                .doesNotContain("Secret words");
        assertThat(next(visit(path + "/questions/1"))).isEqualTo(path);
    }

    @Test
    void workIsTakenUpToTheDueTimeAndHandedBackAfterIt() throws Exception {
        publish(DUE, FIXED);
        clock.advance(Duration.ofHours(1));
        open(1).slip("9").submit();
        Tab tab = open(1).slip("42");
        clock.advance(Duration.ofMillis(1));

        Document refused = html(tab.send().andExpect(status().isConflict()));

        assertThat(refused.select(".kept input").eachAttr("value")).contains("42");
        assertThat(submissions()).hasSize(1);
        assertThat(showsCellMarks(page(path + "/questions/1", student))).isTrue();
    }

    @Test
    void aDeadlineKeepsItsHourOverAClockChange() throws Exception {
        course = course("America/New_York");
        student = enrol(course, Role.STUDENT);
        path = "/courses/" + course.slug() + "/worksheets/kmp";
        publish("due: 2027-03-15 23:59", FIXED);
        assertThat(worksheetPage().text()).contains("Due Mon 15 Mar 2027, 23:59 EDT");

        clock.set(Instant.parse("2027-03-16T03:59:00Z"));
        Tab tab = open(1).right();
        clock.advance(Duration.ofMinutes(1));
        tab.send().andExpect(status().isConflict());
        api("/extensions/" + student.enrolmentId(), "{\"due\": \"2027-11-07 01:30\"}")
                .andExpect(status().isUnprocessableContent());
    }

    @Test
    void lateWorkKeepsItsShareUntilAnExtensionLiftsThePenalty() throws Exception {
        publish(DUE, "late: {for: 3 days, credit: 80%, daily-penalty: 10%}", FIXED);
        clock.advance(Duration.ofHours(26));

        assertThat(open(1).right().submit().text()).contains("Late: it keeps 60%");
        assertThat(recorded()).isEqualTo("SCORED 0.6/1");

        extend("{\"due\": \"2027-03-05\"}");
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void bringingTheDueTimeForwardMakesNoWorkLate() throws Exception {
        publish(DUE, FIXED);
        open(1).right().submit();
        publish("due: 2027-03-01 08:00", FIXED);

        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void anExtensionIsForOneStudentAndHoldsTheirSolutionBack() throws Exception {
        publish(DUE, FIXED);
        Tab classmate = new Tab(enrol(course, Role.STUDENT), 1).right();
        extend("{\"due\": \"2027-03-02 10:00\"}");
        clock.advance(Duration.ofHours(2));

        classmate.send().andExpect(status().isConflict());
        visit(path + "/solutions/" + open(1).handoutId()).andExpect(status().isForbidden());
        assertThat(page("/", student).text()).contains("Due Tue 2 Mar 2027, 10:00");
        assertThat(open(1).right().submit().text()).contains("Score 100%");
    }

    @Test
    void aProblemWhoseSolutionWasSeenIsReplacedWhenAnExtensionReopensIt() throws Exception {
        publish(DUE, GENERATED);
        Tab old = open(1);
        clock.advance(Duration.ofHours(2));
        page(path + "/solutions/" + old.handoutId(), student);
        extend("{\"due\": \"2027-03-09\"}");

        old.right().send().andExpect(status().isConflict());
        assertThat(open(1).statement()).isNotEqualTo(old.statement());
    }

    @Test
    void marksHeldUntilTheDueTimeShowThen() throws Exception {
        publish(DUE, "show-marks: after-due", FIXED);
        open(1).right().submit();
        assertThat(page("/", student).select(".badge")).isEmpty();

        clock.advance(Duration.ofHours(2));
        assertThat(page("/", student).select(".badge").text()).isEqualTo("1 of 1 point");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                          | Give a new due time or some extra minutes.
            {"due": "2027-03-01 09:30"} | An extension must end after the worksheet’s own due time.
            {"minutes": 10}             | Only an exam can have extra minutes. Give a new due time.
            {"minutes": -1}             | Give a whole number of minutes from 0 to 100,000.
            """)
    void anExtensionThatWouldDoNothingIsRefused(String json, String reason) throws Exception {
        publish(DUE, FIXED);
        api("/extensions/" + student.enrolmentId(), json)
                .andExpect(jsonPath("$.detail").value(reason));
    }

    @Test
    void aStudentOfAnotherCourseGetsNoExtension() throws Exception {
        publish(DUE, FIXED);
        api("/extensions/" + enrol(course(), Role.STUDENT).enrolmentId(), "{\"due\": \"2027-04-01\"}")
                .andExpect(status().isNotFound());
    }
}

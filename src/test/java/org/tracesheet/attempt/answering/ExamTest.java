package org.tracesheet.attempt.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.course.Course;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;

class ExamTest extends AttemptServerTest {

    private static final String EXAM = "mode: exam\ntime-limit: 60";

    @Test
    void noQuestionShowsUntilTheAccessCodeStartsIt() throws Exception {
        publish(EXAM, "access-code: Red Fox", FIXED);

        assertThat(worksheetPage().html()).contains("Start the exam").doesNotContain("Red Fox");
        assertThat(html(press("/start?code=blue")).text()).contains("That is not the access code.");
        assertThat(next(visit(path + "/questions/1"))).isEqualTo(path);

        assertThat(next(press("/start?code=redfox"))).endsWith("/questions/1");
        assertThat(open(1).page.select(".clock").attr("data-left")).isEqualTo("3600000");
    }

    @Test
    void guessingTheCodeShutsOutOnlyTheGuesser() throws Exception {
        publish(EXAM, "access-code: fox", FIXED);
        for (int guess = 0; guess < 10; guess++) {
            press("/start?code=" + guess).andExpect(status().isUnprocessableContent());
        }
        press("/start?code=fox").andExpect(status().isTooManyRequests());

        student = enrol(course, Role.STUDENT);
        assertThat(next(press("/start?code=fox"))).endsWith("/questions/1");
    }

    @Test
    void startingAgainDoesNotResetTheClock() throws Exception {
        publish(EXAM, FIXED);
        together(() -> next(press("/start")));
        clock.advance(Duration.ofMinutes(20));
        press("/start");

        visit(path + "/clock").andExpect(jsonPath("$.left").value(40 * 60_000));
    }

    @Test
    void oneFactorStretchesEveryExamOfAStudent() throws Exception {
        Enrolment seat =
                bean(EnrolmentRepository.class).findById(student.enrolmentId()).orElseThrow();
        seat.setExtraTime(new BigDecimal("1.5"));
        bean(EnrolmentRepository.class).save(seat);
        publish(EXAM, "due: 2027-03-01 10:00", FIXED);
        press("/start");
        clock.advance(Duration.ofMinutes(89));

        open(1).right().submit();
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void theDraftIsSubmittedOnceAtTimeOutThoughTheBrowserIsGoneAndNodesRaceLongAfter() throws Exception {
        publish(EXAM, "due: 2027-03-01 12:00", "questions: [prefix-function, prefix-function, levenshtein]");
        press("/start");
        clock.advance(Duration.ofMinutes(10));
        open(1).right().autosave();
        open(2).right().submit();
        open(2).autosave();
        clock.advance(Duration.ofDays(2));

        assertThat(together(this::recorded)).containsOnly("SCORED 2/3");

        assertThat(submissions()).extracting(GradedSubmission::collected).containsExactly(false, true);
        assertThat(submissions().get(1).submitted()).isEqualTo("2027-03-01T09:10:01Z");
        assertThat(worksheetPage().text()).contains("Time is up");
    }

    @Test
    void anExtensionThatCoversTheLastChangeToASubmittedDraftLiftsItsPenalty() throws Exception {
        publish(
                EXAM,
                "due: 2027-03-01 09:30",
                "late: {for: 1 hour, credit: 50%}",
                "questions: [{kind: prefix-function, points: 4}]");
        press("/start");
        clock.advance(Duration.ofMinutes(35));
        open(1).right().autosave();
        clock.advance(Duration.ofMinutes(15));
        open(1).submit();
        press("/hand-in");
        assertThat(recorded()).isEqualTo("SCORED 2/4");

        extend("{\"minutes\": 10}");

        assertThat(recorded()).isEqualTo("SCORED 4/4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDraftIsLateOnlyIfItWasChangedAfterTheDueTime(boolean submitted) throws Exception {
        publish(
                EXAM,
                "due: 2027-03-01 09:30",
                "late: {for: 1 hour, credit: 50%}",
                "questions: [{kind: prefix-function, points: 4}, {kind: prefix-function, points: 2}]");
        press("/start");
        open(1).right().autosave();
        open(2).slip("8").autosave();
        clock.advance(Duration.ofMinutes(40));
        open(1).autosave();
        open(2).right().autosave();

        if (submitted) {
            open(1).submit();
            open(2).submit();
        }
        press("/hand-in");

        assertThat(recorded()).isEqualTo("SCORED 5/6");
    }

    @Test
    void theServerEndsAnExamByItself() throws Exception {
        publish(EXAM, FIXED);
        press("/start");
        open(1).slip("1o").autosave();
        clock.advance(Duration.ofHours(2));

        bean(DeadlineScheduler.class).catchUpAll();

        assertThat(submissions()).singleElement().satisfies(answer -> {
            assertThat(answer.typed().fields()).containsValue("1o");
            assertThat(answer.marking().score()).isStrictlyBetween(BigDecimal.ZERO, BigDecimal.ONE);
        });
    }

    @Test
    void aSaveOnItsWayAtTheEndIsTakenAndALaterOneIsNot() throws Exception {
        publish(EXAM, FIXED);
        press("/start");
        Tab tab = open(1);
        clock.advance(Duration.ofMinutes(60));
        tab.right().autosave();
        clock.advance(StudentDeadlines.GRACE);

        tab.slip("9").autosave(Duration.ZERO).andExpect(status().isConflict());
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void nothingIsRevealedByAnyRouteUntilRelease() throws Exception {
        publish(EXAM, FIXED);
        press("/start");
        Tab tab = open(1);
        assertThat(tab.slip("9").submit().text()).doesNotContain("Score", "%");
        open(1).right().autosave();
        together(() -> next(press("/hand-in")));
        assertThat(submissions()).hasSize(2);
        List<String> problems =
                List.of("/questions/1", "/submissions/" + submissions().get(1).id(), "/solutions/" + tab.handoutId());

        for (boolean released : List.of(false, true, false)) {
            release(released);
            assertThat(worksheetPage().text().contains("when your instructor releases them"))
                    .isEqualTo(!released);
            for (String address : List.of("/", "/courses/" + course.slug(), path, path + "/submissions")) {
                assertThat(page(address, student).select(".badge.good").isEmpty())
                        .as(address)
                        .isEqualTo(!released);
            }
            for (String address : problems) {
                visit(path + address).andExpect(status().is(released ? 200 : 302));
            }
        }
    }

    @Test
    void aReleaseShowsNothingToSomeoneStillSitting() throws Exception {
        publish(EXAM, FIXED);
        press("/start");
        release(true);
        Tab tab = open(1);

        assertThat(tab.right().submit().text()).doesNotContain("Score");
        visit(path + "/solutions/" + tab.handoutId()).andExpect(status().isForbidden());
    }

    @Test
    void extraMinutesReopenAnExamThatTimedOut() throws Exception {
        publish(EXAM, FIXED);
        press("/start");
        open(1).slip("9").autosave();
        clock.advance(Duration.ofMinutes(65));
        extend("{\"minutes\": 15}");

        assertThat(open(1).typed()).isEqualTo("9");
        open(1).right().autosave();
        clock.advance(Duration.ofMinutes(11));
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void practiceIsOffOnlyWhileAStudentIsSitting() throws Exception {
        publish(EXAM, FIXED);
        api("/control", "{\"pauses-practice\": true}")
                .andExpect(jsonPath("$.released").value(false));
        mvc.perform(get("/practice")).andExpect(status().isOk());
        try {
            press("/start");
            mvc.perform(get("/practice")).andExpect(status().isForbidden());
            mvc.perform(get("/practice/prefix-function?seed=1")).andExpect(status().isForbidden());
        } finally {
            press("/hand-in");
        }
        mvc.perform(get("/practice/prefix-function?seed=1")).andExpect(status().isOk());
    }

    @Test
    void theCoursesOwnPracticeIsOffTooButNoOtherCourses() throws Exception {
        publish(EXAM, FIXED);
        worksheet(course, "drill", "title: Drill\nmode: practice\n" + FIXED);
        Course other = course();
        worksheet(other, "drill", "title: Drill\nmode: practice\n" + FIXED);
        String drill = "/courses/" + course.slug() + "/worksheets/drill";
        String solution = drill + "/solutions/"
                + page(drill + "/questions/1", student)
                        .select("[name=_handout]")
                        .val();
        api("/control", "{\"pauses-practice\": true}");
        try {
            press("/start");
            visit(drill + "/questions/1").andExpect(status().isForbidden());
            visit(solution).andExpect(status().isForbidden());
            open(1);
            page("/courses/" + other.slug() + "/worksheets/drill/questions/1", enrol(other, Role.STUDENT));
        } finally {
            press("/hand-in");
        }
        visit(solution).andExpect(status().isOk());
    }
}

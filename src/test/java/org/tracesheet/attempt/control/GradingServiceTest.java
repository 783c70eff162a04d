package org.tracesheet.attempt.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.attempt.ScoreChangedEvent;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.attempt.rules.Adjustment;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.course.Role;

class GradingServiceTest extends AttemptServerTest {

    private static final String TWO = "questions: [{kind: prefix-function, points: 3}, levenshtein]";

    @Test
    void freeTextWaitsForAPersonAndIsNeverShownAsZero() throws Exception {
        publish(ESSAY);
        open(1).type("First thoughts").submit();
        Document waiting = open(1).type("Amortised analysis").submit();

        assertThat(waiting.text())
                .contains("Waiting to be marked", "Replaced by a later answer")
                .doesNotContain("0%");
        assertThat(page("/", student).select(".badge").text()).isEqualTo("Waiting to be marked");
        assertThat(recorded()).isEqualTo("WAITING 0/4");

        bean(GradingService.class)
                .mark(submissions().get(1), MarkingResult.byHand(new BigDecimal("0.75"), "Name the <potential>."));

        assertThat(recorded()).isEqualTo("SCORED 3/4");
        assertThat(open(1).page.text()).contains("Score 75%", "Name the <potential>.");
        assertThat(submissions().get(1).replay(BigDecimal.ONE).score()).isEqualByComparingTo("0.75");
    }

    @Test
    void aRegradeIsAReplayThatCanBeUndone() throws Exception {
        publish(FIXED);
        open(1).right().submit();
        GradedSubmission answer = submissions().get(0);
        MarkingResult faulty =
                new MarkingResult(new BigDecimal("0.2"), List.of("reset-to-zero"), BigDecimal.ONE, false, "");
        bean(GradingService.class).mark(answer, faulty);

        MarkingResult before =
                bean(GradingService.class).mark(answer, submissions().get(0).replay(BigDecimal.ONE));
        assertThat(recorded()).isEqualTo("SCORED 1/1");

        bean(GradingService.class).mark(answer, before);
        assertThat(recorded()).isEqualTo("SCORED 0.2/1");
        assertThat(submissions().get(0).marking()).isEqualTo(faulty);
    }

    @Test
    void nearlyFullPointsNeverShowAsFull() throws Exception {
        publish(ESSAY);
        open(1).type("Almost").submit();
        bean(GradingService.class).mark(submissions().get(0), MarkingResult.byHand(new BigDecimal("0.9999"), ""));

        assertThat(worksheetPage().select(".total").text()).isEqualTo("Total 3.99 of 4 points");
    }

    @Test
    void anOverrideShowsAndKeepsItsShareThroughAnEdit() throws Exception {
        publish(TWO);
        adjust("prefix-function", new Adjustment(new BigDecimal("1.5"), false));
        assertThat(worksheetPage().text()).contains("1.5 of 3", "Score set by your instructor", "1.5 of 4");

        publish(TWO.replace("3", "6"));
        assertThat(recorded()).isEqualTo("SCORED 3/7");
    }

    @Test
    void anExcusedQuestionScalesTheOthersUp() throws Exception {
        publish(TWO);
        open(1).right().submit();
        adjust("levenshtein", new Adjustment(null, true));
        assertThat(recorded()).isEqualTo("SCORED 4/4");

        adjust("prefix-function", new Adjustment(null, true));
        assertThat(page("/", student).select(".badge").text()).isEqualTo("Excused");
    }

    @Test
    void aWholeWorksheetCanBeOverriddenWithNoWork() {
        publish(TWO);
        bean(GradingService.class)
                .adjust(student.enrolmentId(), live.id(), old -> new Adjustment(BigDecimal.ONE, false));
        assertThat(recorded()).isEqualTo("SCORED 1/4");
    }

    @Test
    void eachChangeOfAScoreOrItsReleaseIsAnnouncedInsideItsTransaction() throws Exception {
        publish("show-marks: on-release", TWO);
        List<String> heard = new CopyOnWriteArrayList<>();
        ApplicationListener<?> listener = event -> {
            if (event instanceof PayloadApplicationEvent<?> wrapped
                    && wrapped.getPayload() instanceof ScoreChangedEvent change
                    && change.worksheetId() == live.id()
                    && TransactionSynchronizationManager.isActualTransactionActive()) {
                heard.add(change.score().points().intValue() + (change.shown() ? " shown" : " hidden"));
            }
        };
        bean(ApplicationEventMulticaster.class).addApplicationListener(listener);
        try {
            new Tab(enrol(course, Role.INSTRUCTOR), 1).right().submit();
            open(1).right().autosave();
            open(1).submit();
            open(2).right().submit();
            release(true);
            recorded();
        } finally {
            bean(ApplicationEventMulticaster.class).removeApplicationListener(listener);
        }
        assertThat(heard).containsExactly("3 hidden", "4 hidden", "4 shown");
    }

    private void adjust(String question, Adjustment adjustment) {
        bean(GradingService.class).adjust(student.enrolmentId(), live.id(), question, old -> adjustment);
    }
}

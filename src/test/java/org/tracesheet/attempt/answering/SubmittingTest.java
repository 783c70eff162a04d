package org.tracesheet.attempt.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.time.Duration;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.report.GradedSubmission;
import org.tracesheet.course.Role;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.notation.Json;

class SubmittingTest extends AttemptServerTest {

    @Test
    void aRightAnswerIsMarkedCellByCellAndScoredEverywhere() throws Exception {
        publish("questions: [{kind: prefix-function, pattern: abacabab, points: 2}, levenshtein]");
        Tab tab = open(1);
        List<String> cells = tab.page.select(".sheet input").eachAttr("name");
        List<String> key = List.of("0", "0", "1", "0", "1", "2", "3", "2");
        IntStream.range(0, cells.size()).forEach(i -> tab.fields.put(cells.get(i), key.get(8 - cells.size() + i)));

        Document marked = tab.submit();

        assertThat(marked.select("#result").text()).contains("Score 100%", "Attempt 1", "1 Mar 2027, 09:00");
        assertThat(marked.select(".sheet td.correct")).hasSameSizeAs(cells);
        assertThat(worksheetPage().select(".total").text()).isEqualTo("Total 2 of 3 points");
        assertThat(page("/", student).text()).contains("KMP search", "2 of 3", "1 of 2 answered");
        assertThat(recorded()).isEqualTo("SCORED 2/3");
    }

    @Test
    void tabsThatStartAtOnceGetTheSameProblemAndClassmatesTheirOwn() throws Exception {
        publish("questions: [levenshtein]");

        List<Tab> tabs = together(() -> open(1));

        assertThat(tabs).extracting(Tab::handoutId).containsOnly(open(1).handoutId());
        assertThat(new Tab(enrol(course, Role.STUDENT), 1).statement()).isNotEqualTo(open(1).statement());
    }

    @ParameterizedTest
    @ValueSource(strings = {FIXED, GENERATED, "attempts: 1\n" + FIXED})
    void aDoubleClickUsesOneAttempt(String questions) throws Exception {
        publish(questions);
        Tab tab = open(1).slip("9");

        List<String> pages = together(() -> next(tab.send()));

        assertThat(submissions()).hasSize(1);
        assertThat(Set.copyOf(pages)).singleElement().asString().doesNotContain("unchanged");
    }

    @Test
    void differentAnswersSentAtOnceCannotExceedTheAttempts() throws Exception {
        publish(FIXED);
        Deque<Tab> tabs = new ConcurrentLinkedDeque<>();
        for (int i = 0; i < 8; i++) {
            tabs.add(open(1).slip("1" + i));
        }

        List<Integer> statuses =
                together(() -> tabs.pop().send().andReturn().getResponse().getStatus());

        assertThat(statuses).containsExactlyInAnyOrder(302, 302, 302, 409, 409, 409, 409, 409);
        assertThat(submissions()).extracting(GradedSubmission::number).containsExactly(1, 2, 3);
    }

    @Test
    void anUnchangedAnswerIsFreeAndThePageSaysSo() throws Exception {
        publish(FIXED);
        open(1).slip("9").submit();
        open(1).slip("8").submit();

        assertThat(open(1).slip(" 9 ").submit().text()).contains("cost no attempt", "1 attempt left");
        assertThat(submissions()).hasSize(2);
    }

    @Test
    void whereTheLastAttemptCountsGoingBackIsAnAttempt() throws Exception {
        publish("show-marks: on-release", FIXED);
        open(1).right().submit();
        open(1).slip("9").submit();
        assertThat(recorded()).startsWith("SCORED 0");

        open(1).right().submit();
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void theBestAttemptCounts() throws Exception {
        publish(FIXED);
        open(1).slip("9").submit();
        String first = recorded();
        Tab worse = open(1);
        worse.fields.replaceAll((name, text) -> name.startsWith("_") ? text : "7");
        worse.submit();

        assertThat(recorded()).isEqualTo(first).startsWith("SCORED 0.");
    }

    @Test
    void unreadableTextIsPointedOutKeptAndFree() throws Exception {
        publish(FIXED);

        Document page = open(1).slip("1o").submit();

        assertThat(page.select("input[aria-invalid]").eachAttr("value")).containsExactly("1o");
        assertThat(page.text()).contains("Not submitted", "3 attempts left");
        assertThat(open(1).typed()).isEqualTo("1o");
        assertThat(submissions()).isEmpty();
    }

    @Test
    void anEmptyAnswerIsFree() throws Exception {
        publish(FIXED);
        assertThat(open(1).submit().text()).contains("the answer is empty", "3 attempts left");
    }

    @Test
    void aSubmissionIsStoredAsTyped() throws Exception {
        publish(FIXED);
        open(1).slip(" ２.0").submit();

        assertThat(submissions().get(0).typed().fields()).containsValue(" ２.0");
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void eachAttemptGetsAProblemNotSeenBeforeAndAStaleTabKeepsWhatWasTyped() throws Exception {
        publish(GENERATED);
        Tab stale = open(1);
        Set<String> statements = new HashSet<>();
        for (int i = 0; i < 2; i++) {
            statements.add(open(1).statement());
            assertThat(showsCellMarks(open(1).slip("9").submit())).isTrue();
        }

        Document refused = html(stale.slip("77").send().andExpect(status().isConflict()));

        assertThat(statements).hasSize(2).doesNotContain(open(1).statement());
        assertThat(refused.select(".kept input").eachAttr("value")).contains("77");
        assertThat(page(path + "/submissions", student).select(".attempts a")).hasSize(2);
    }

    @Test
    void cellsAndSolutionWaitWhileTheSameProblemCanBeAnswered() throws Exception {
        publish("attempts: 2", "show-solutions: at-once", FIXED);
        Tab tab = open(1);
        String solution = path + "/solutions/" + tab.handoutId();

        Document first = tab.slip("9").submit();
        String past = path + "/submissions/" + submissions().get(0).id();
        assertThat(first.select("#result").text()).contains("Score");
        assertThat(showsCellMarks(first) || showsCellMarks(page(past, student))).isFalse();
        visit(solution).andExpect(status().isForbidden());

        assertThat(showsCellMarks(open(1).slip("8").submit())).isTrue();
        assertThat(showsCellMarks(page(past, student))).isTrue();
        assertThat(page(solution, student).select(".steps li")).isNotEmpty();
    }

    @Test
    void aChoiceInAnotherOrderIsNotAFreshProblem() throws Exception {
        publish(
                "attempts: 3",
                "questions: [{kind: choice, prompt: Which?, options: [ab, ba, aa], correct: aa, explanation: Because}]");
        Tab tab = open(1);
        Problem problem = bean(SittingRepository.class)
                .find(Handout.class, tab.handoutId())
                .orElseThrow()
                .problem();
        tab.fields.putAll(problem.readJson(Json.parse("{\"choice\": \"ab\"}")).fields());

        assertThat(tab.submit().text()).contains("Score 0%").doesNotContain("Because");
        assertThat(open(1).handoutId()).isEqualTo(tab.handoutId());
    }

    @Test
    void aHiddenMarkDoesNotShowThroughTheQuestionClosing() throws Exception {
        publish("show-marks: never", FIXED);

        Document page = open(1).right().submit();

        assertThat(page.select("#answer")).hasSize(1);
        assertThat(page.text() + worksheetPage().text() + page("/", student).text())
                .doesNotContain("100%", "1 of 1 point", "Total");
        assertThat(page("/", student).select(".badge")).isEmpty();
    }

    @Test
    void nobodyReachesAClassmatesWork() throws Exception {
        publish("attempts: 1", FIXED);
        Tab theirs = new Tab(enrol(course, Role.STUDENT), 1);
        theirs.right().submit();
        Tab mine = open(1);
        mine.fields.put("_handout", theirs.fields.get("_handout"));

        visit(path + "/submissions/" + submissions().get(0).id()).andExpect(status().isNotFound());
        visit(path + "/solutions/" + theirs.handoutId()).andExpect(status().isNotFound());
        mine.type("5").send().andExpect(status().isNotFound());
        mine.autosave(Duration.ZERO).andExpect(status().isConflict());
    }

    @Test
    void aWithdrawnWorksheetIsGoneForStudents() throws Exception {
        publish(FIXED);
        bean(WorksheetPublisher.class).withdraw(course.id(), "kmp");

        visit(path).andExpect(status().isNotFound());
        assertThat(page("/", student).text()).doesNotContain("KMP search");
    }
}

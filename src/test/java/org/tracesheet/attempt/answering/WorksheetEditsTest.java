package org.tracesheet.attempt.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tracesheet.attempt.AttemptServerTest;
import org.tracesheet.course.Role;

class WorksheetEditsTest extends AttemptServerTest {

    private static final String POOL =
            "{pick: 2, from: [prefix-function, find-shifts, levenshtein, dfa-table, dfa-states]}";

    @Test
    void aProblemHandedOutOutlastsAnEditOfItsQuestion() throws Exception {
        publish("questions: [{id: q, kind: prefix-function, pattern: abacabab, prompt: Old words}]");
        Tab tab = open(1);
        publish("questions: [levenshtein, {id: q, kind: dfa-table, prompt: New words}]");

        assertThat(open(2).statement()).isEqualTo(tab.statement()).contains("Old words");
        assertThat(tab.right().submit().text()).contains("2. ", "Score 100%");
        assertThat(new Tab(enrol(course, Role.STUDENT), 2).statement()).contains("New words");
    }

    @Test
    void totalsFollowAddedReweightedAndRemovedQuestionsWithNoVisit() throws Exception {
        publish(GENERATED);
        open(1).right().submit();

        publish("questions: [{kind: prefix-function, points: 2.5}, levenshtein]");
        assertThat(recorded()).isEqualTo("SCORED 2.5/3.5");
        assertThat(page(path + "/questions/1", student).text()).contains("2.5 points", "changed from 1");

        publish("questions: [levenshtein]");
        assertThat(recorded()).isEqualTo("NO_WORK 0/1");
        assertThat(page(path + "/submissions/" + submissions().get(0).id(), student)
                        .text())
                .contains("no longer counts");

        publish(GENERATED);
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void anEditThatWouldPassWorkToANeighbourIsRefusedUntilTheIdIsWritten() throws Exception {
        String first = "{kind: prefix-function, pattern: abab}";
        String second = "{kind: prefix-function, pattern: aabaa}";
        publish("questions: [%s, %s]".formatted(second, first));
        publish("questions: [%s, %s]".formatted(first, second));
        open(2).right().submit();

        assertThatThrownBy(() -> publish("questions: [%s]".formatted(second)))
                .hasMessageContaining("“id: prefix-function-2” for question 1");
        assertThatThrownBy(() -> publish("questions: [prefix-function, %s, %s]".formatted(first, second)))
                .hasMessageContaining("“id: prefix-function” for question 2")
                .hasMessageContaining("“id: prefix-function-2” for question 3");
        assertThat(recorded()).isEqualTo("SCORED 1/2");

        publish("questions: [levenshtein, %s, %s, %s]".formatted(first.replace("abab", "abaa"), second, second));
        assertThat(recorded()).isEqualTo("SCORED 1/4");
        publish("questions: [%s]".formatted(second.replace("{", "{id: prefix-function-2, ")));
        assertThat(recorded()).isEqualTo("SCORED 1/1");
    }

    @Test
    void changingFromBestToLastCountsAgain() throws Exception {
        publish("show-marks: never", "score: best", FIXED);
        open(1).right().submit();
        open(1).slip("9").submit();
        assertThat(recorded()).isEqualTo("SCORED 1/1");

        publish("show-marks: never", "score: last", FIXED);
        assertThat(recorded()).startsWith("SCORED 0.");
    }

    @Test
    void studentsDrawTheirOwnQuestionsAndKeepThemWhenThePoolGrows() throws Exception {
        publish("shuffle: true", "questions: [" + POOL + "]");
        Map<Person, List<Long>> handouts = new HashMap<>();
        Set<String> lineups = new HashSet<>();
        for (int i = 0; i < 8; i++) {
            Person person = enrol(course, Role.STUDENT);
            handouts.put(person, List.of(new Tab(person, 1).handoutId(), new Tab(person, 2).handoutId()));
            lineups.add(page(path, person).select(".questions a").text());
        }
        assertThat(lineups).hasSizeGreaterThan(1);

        publish(
                "shuffle: true",
                "questions: [" + POOL.replace("2, from: [", "3, from: [longest-common-substring, ") + "]");
        for (Person person : handouts.keySet()) {
            assertThat(page(path, person).select(".questions a")).hasSize(3);
            assertThat(handouts.get(person))
                    .containsExactly(new Tab(person, 1).handoutId(), new Tab(person, 2).handoutId());
        }
    }

    @Test
    void practiceNeverCountsNotEvenOnceItBecomesHomework() throws Exception {
        publish("mode: practice", FIXED);
        assertThat(showsCellMarks(open(1).slip("9").submit())).isTrue();
        open(1).right().submit();
        assertThat(recorded()).isEqualTo("nothing");

        publish(FIXED);
        assertThat(open(1).page.text()).contains("3 attempts left");
        assertThat(recorded()).isEqualTo("NO_WORK 0/1");
        assertThat(submissions()).isEmpty();
    }

    @Test
    void aStaffPreviewIgnoresTheDatesNeverCountsAndCanBeginAgain() throws Exception {
        publish("mode: exam", "opens: 2027-06-01", "access-code: fox", GENERATED);
        student = enrol(course, Role.ASSISTANT);
        press("/start");
        Tab first = open(1);

        assertThat(first.right().submit().text()).contains("This is a preview", "Score 100%");
        assertThat(recorded()).isEqualTo("nothing");
        assertThat(submissions()).isEmpty();

        press("/restart");
        assertThat(worksheetPage().text()).contains("Start the exam");
    }
}

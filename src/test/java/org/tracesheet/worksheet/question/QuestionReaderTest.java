package org.tracesheet.worksheet.question;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tracesheet.worksheet.SampleWorksheets.asking;
import static org.tracesheet.worksheet.SampleWorksheets.errors;
import static org.tracesheet.worksheet.SampleWorksheets.read;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tracesheet.exercise.Difficulty;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.SampleWorksheets;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.rules.WorksheetRules;

class QuestionReaderTest {

    @Test
    void readsShortLongAndPooledQuestions() {
        Worksheet sheet = read("difficulty: easy\n" + asking("""
                - prefix-function
                - &states
                  kind: dfa-states
                  pattern: {length: 5-6, alphabet: ab}
                  points: 0.1
                  ask: shifts
                - <<: *states
                  points: 0.2
                  attempts: unlimited
                  difficulty: hard
                  prompt: Look *closely*.
                - pick: 1
                  points: 2
                  from: [levenshtein, longest-common-subsequence]
                """));
        assertThat(sheet.name()).isEqualTo("week-1");
        assertThat(sheet.size()).isEqualTo(4);
        assertThat(sheet.points()).isEqualByComparingTo("3.3");
        assertThat(sheet.questions().get(0))
                .returns(3, Question::attempts)
                .returns(Difficulty.EASY, question -> question.recipe().difficulty());
        assertThat(sheet.question("dfa-states-2").orElseThrow())
                .returns(List.of("shifts"), Question::ask)
                .returns(WorksheetRules.UNLIMITED, Question::attempts)
                .returns("Look *closely*.", Question::prompt)
                .returns(Difficulty.HARD, question -> question.recipe().difficulty());
        assertThat(given(sheet.questions().get(2), "pattern")).matches("[ab]{5,6}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0110", "no", "null", "~", "1e3", "0x1F", "1.50", "2027-03-08", "가나가", "😀a😀"})
    void aWordStaysText(String word) {
        Worksheet sheet = read(asking("- kind: prefix-function\n  pattern: " + word));
        assertThat(given(sheet.questions().get(0), "pattern")).isEqualTo(word);
    }

    @Test
    void aKindWithAPromptOfItsOwnKeepsIt() {
        Question question = read(asking("- {kind: free-text, prompt: Prove it.}"))
                .questions()
                .get(0);
        assertThat(given(question, "prompt")).isEqualTo("Prove it.");
        assertThat(question.prompt()).isEmpty();
    }

    @Test
    void idsOutlastNewQuestionsAndEdits() {
        Worksheet before = read(asking("- find-shifts\n- prefix-function\n- prefix-function"));
        Worksheet after = read(asking("""
                - dfa-table
                - {kind: prefix-function, id: warm-up}
                - {kind: prefix-function, pattern: abab}
                - find-shifts
                - prefix-function
                """));
        assertThat(ids(before.questions())).containsExactly("find-shifts", "prefix-function", "prefix-function-2");
        assertThat(ids(after.questions()))
                .containsExactly("dfa-table", "warm-up", "prefix-function", "find-shifts", "prefix-function-2");
    }

    @Test
    void eachSeedDrawsItsOwnQuestionsAndAllDrawsAreAsLikely() {
        String pool = asking("- prefix-function\n- {pick: 2, from: [dfa-table, dfa-states, find-shifts]}");
        assertThat(draws(read(pool)).keySet())
                .hasSize(3)
                .allMatch(ids -> ids.get(0).equals("prefix-function"));
        Worksheet shuffled = read("shuffle: true\n" + pool);
        assertThat(draws(shuffled).values()).hasSize(18).allMatch(count -> count > 60 && count < 140);
        assertThat(ids(Worksheet.readStored("a.yaml", shuffled.source(), SampleWorksheets.BERLIN)
                        .drawQuestions(7)))
                .isEqualTo(ids(shuffled.drawQuestions(7)));
    }

    @Test
    void theNearestConventionWins() {
        CourseSettings course = CourseSettings.read("course.yaml", "title: Sample\nconvention: mp-next\nindex-base: 1");
        String questions =
                asking("- prefix-function\n- {kind: prefix-function, convention: pi}\n- find-shifts\n- levenshtein");
        List<Question> plain = Worksheet.read("a.yaml", questions, course).questions();
        List<Question> own = Worksheet.read("a.yaml", "convention: next-1\n" + questions, course)
                .questions();
        assertThat(given(plain.get(0), "convention")).isEqualTo("mp-next");
        assertThat(given(own.get(0), "convention")).isEqualTo("next-1");
        assertThat(given(own.get(1), "convention")).isEqualTo("pi");
        assertThat(given(own.get(2), "index-base")).isEqualTo("1");
    }

    @Test
    void courseSettingsSurviveBeingStored() {
        CourseSettings course =
                new CourseSettings("KMP: \"가\" \\ 😀", ZoneId.of("Asia/Seoul"), Map.of("index-base", "1"));
        assertThat(CourseSettings.read("course.yaml", course.yaml())).isEqualTo(course);
    }

    @Test
    void aCourseIsToldOfEveryWrongSetting() {
        assertThatThrownBy(() -> CourseSettings.read("course.yaml", "titel: A\ntime-zone: New York\nindex-base: 2"))
                .hasMessageContainingAll("1:1: ", "“title”?", "2:12: ", "“America/New_York”?", "3:13: ")
                .hasMessageNotContaining("missing");
    }

    @Test
    void everyRecipeThatCannotBeMetIsReported() {
        assertThat(errors(asking("- {kind: prefix-function, pattern: {length: 1}}\n".repeat(200))))
                .hasSize(200);
    }

    @Test
    void readingAStoredWorksheetSkipsTheGeneratorCheck() {
        String unmeetable = asking("- {kind: prefix-function, pattern: {length: 1}}");
        assertThat(errors(unmeetable)).singleElement().asString().startsWith("3:5: ");
        assertThat(Worksheet.readStored("a.yaml", unmeetable, SampleWorksheets.BERLIN)
                        .size())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - prefix-funtion                                    | 3:5  | Did you mean “prefix-function”?
            - kind: lcs                                         | 3:11 | “longest-common-substring” or “longest-common-subsequence”
            - knd: levenshtein                                  | 3:5  | Did you mean “kind”?
            - id: first                                         | 3:5  | “kind” is missing
            - levenshtein: {source: ab}                         | 3:5  | Write “kind: levenshtein”
            -                                                   | 3:4  | no question after it
            - kind: prefix-function¶  patern: ab                | 4:5  | Did you mean “pattern”?
            - kind: prefix-function¶  pattern: {lenght: 5}      | 4:14 | Did you mean “length”?
            - kind: prefix-function¶  pattern: {length: 65}     | 4:14 | 64
            - kind: prefix-function¶  pattern:                  | 4:5  | has no value
            - kind: prefix-function¶  kind: levenshtein         | 4:5  | add a dash
            - kind: levenshtein¶  ask: [matrix, distanse]       | 4:19 | Did you mean “distance”?
            - kind: levenshtein¶  ask: []                       | 4:10 | at least one of
            - kind: levenshtein¶  points: -1                    | 4:13 | from 0 to 1,000
            - kind: levenshtein¶  id: a/b                       | 4:9  | An id is
            - {kind: levenshtein, id: a}¶- {id: a, kind: dfa-table} | 4:10 | already has the id
            - {pick: 3, from: [levenshtein, dfa-table]}         | 3:12 | from 1 to 2
            - {from: [levenshtein]}                             | 3:5  | “pick” is missing
            - {pick: 1, from: [{pick: 1, from: [levenshtein]}]} | 3:22 | another pool
            - {pick: 1, from: [dfa-table, {kind: levenshtein, points: 2}]} | 3:21 | worth the same
            """)
    void explainsAWrongQuestionWhereItStands(String questions, String place, String cause) {
        assertThat(errors(asking(questions.replace('¶', '\n'))))
                .singleElement()
                .asString()
                .startsWith(place + ": ")
                .contains(cause);
    }

    private static String given(Question question, String name) {
        return question.recipe().generate(1).json().get(name).asString();
    }

    private static List<String> ids(List<Question> questions) {
        return questions.stream().map(Question::id).toList();
    }

    private static Map<List<String>, Long> draws(Worksheet sheet) {
        return LongStream.range(0, 1800)
                .mapToObj(sheet::drawQuestions)
                .collect(groupingBy(QuestionReaderTest::ids, counting()));
    }

    @Test
    void aChoiceThatTellsItsScoreHasOneAttemptUnlessTheAuthorGivesMore() {
        assertThat(attempts("questions: [choice, prefix-function]")).containsExactly(1, 3);
        assertThat(attempts("show-marks: when-finished\nquestions: [{pick: 1, from: [choice]}]"))
                .containsExactly(1);
        assertThat(attempts("questions: [{kind: choice, attempts: 2}, {pick: 1, attempts: 4, from: [choice]}]"))
                .containsExactly(2, 4);
        assertThat(attempts("attempts: 3\nquestions: [choice]")).containsExactly(3);
        assertThat(attempts("mode: exam\nquestions: [choice]")).containsExactly(WorksheetRules.UNLIMITED);
        assertThat(attempts("mode: practice\nquestions: [choice]")).containsExactly(WorksheetRules.UNLIMITED);
    }

    private static List<Integer> attempts(String yaml) {
        return Worksheet.read("quiz.yaml", "title: Quiz\n" + yaml, CourseSettings.titled("Sample")).questions().stream()
                .map(Question::attempts)
                .toList();
    }
}

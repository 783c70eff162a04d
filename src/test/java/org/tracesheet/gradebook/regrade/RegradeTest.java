package org.tracesheet.gradebook.regrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.ResultActions;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.GradedSubmissionRepository;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.attempt.rules.MarkingResult;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.gradebook.GradebookServerTest;
import org.tracesheet.gradebook.SampleAnswers;
import tools.jackson.databind.JsonNode;

class RegradeTest extends GradebookServerTest {

    private static final String REGRADES = "/worksheets/quiz/regrades";

    /** The slip in the third cell is carried through the next three. */
    private static final Function<Problem, RawAnswer> SLIP = SampleAnswers.table(0, 0, 1, 0, 1, 2, 0, 1);

    private static final String CHOICE = """
            title: Quiz
            questions:
              - kind: choice
                prompt: How many?
                options: [n, m, m + n]
                correct: n
                explanation: Wrongly explained
            """;

    private Person ann;

    @BeforeEach
    void handIn() throws Exception {
        worksheet(course, "quiz", QUIZ);
        ann = student("Ann Sample");
        submit(ann, "quiz", 1, SLIP);
        submit(student("Ben Sample"), "quiz", 1, SampleAnswers::right);
    }

    @Test
    void aPreviewChangesNothingAndForetellsWhatANewcomerWouldGet() throws Exception {
        worksheet(course, "quiz", "carry-credit: 0%\n" + QUIZ);
        Person cy = student("Cy Sample");
        submit(cy, "quiz", 1, SLIP);
        List<String> before = csv("");

        JsonNode preview = read(REGRADES + "/preview");
        assertThat(csv("")).isEqualTo(before);
        assertThat(read("/gradebook/log").get("count").asInt()).isZero();
        assertThat(preview.get("students")).hasSize(1);
        assertThat(preview.at("/students/0/before")).isEqualTo(score(ann)).isNotEqualTo(score(cy));
        assertThat(preview.at("/students/0/after")).isEqualTo(score(cy));

        assertThat(json(apply(2))).isEqualTo(preview);
        assertThat(score(ann)).isEqualTo(score(cy));
        assertThat(read(REGRADES + "/preview").get("submissions").asInt()).isZero();
    }

    @Test
    void regradesAreUndoneFromTheNewestBack() throws Exception {
        List<String> original = csv("");
        worksheet(course, "quiz", "carry-credit: 50%\n" + QUIZ);
        apply(2).andExpect(status().isOk());
        List<String> halfway = csv("");
        worksheet(course, "quiz", "carry-credit: 0%\n" + QUIZ);
        apply(3).andExpect(status().isOk());
        assertThat(List.of(original, halfway, csv(""))).doesNotHaveDuplicates();

        undo(1).andExpect(status().isConflict());
        undo(0).andExpect(status().isOk());
        assertThat(csv("")).isEqualTo(halfway);
        undo(0).andExpect(status().isConflict());
        undo(1).andExpect(status().isOk());
        assertThat(csv("")).isEqualTo(original);
        assertThat(read("/gradebook/log").findValuesAsString("action"))
                .containsExactly("undo", "undo", "regrade", "regrade");
    }

    @Test
    void breadcrumbsLeadBackFromASubmissionAndFromTheRegrade() throws Exception {
        Document submission = page(site + "/gradebook/submissions/" + submissionOf(ann), teacher);
        Document regrade = page(site + "/gradebook/regrade/quiz", teacher);

        assertThat(submission.select(".crumbs > *").eachText())
                .containsExactly("Sample course", "Gradebook", "Ann Sample", "Quiz");
        assertThat(regrade.select(".crumbs > *").eachText()).containsExactly("Sample course", "Gradebook", "Quiz");
    }

    @Test
    void findsTheSeatsOfMoreSubmissionsThanOneQueryTakes() throws Exception {
        Person cy = student("Cy Sample");
        submit(cy, "quiz", 1, SLIP);
        long first = submissionOf(ann);
        long last = submissionOf(cy);
        List<Long> ids = new ArrayList<>(List.of(first));
        ids.addAll(Collections.nCopies(399, -1L));
        ids.add(last);

        assertThat(bean(SubmissionReportRepository.class).groupBySeat(ids))
                .isEqualTo(Map.of(ann.enrolmentId(), List.of(first), cy.enrolmentId(), List.of(last)));
    }

    @Test
    void correctsWhatAFaultyMarkerRecordedAndLeavesOverrides() throws Exception {
        List<String> right = csv("");
        Person cy = student("Cy Sample");
        submit(cy, "quiz", 1, SampleAnswers::right);
        override(cy, "quiz", "table", 3);
        for (Person wronged : List.of(ann, cy)) {
            long id = submissionOf(wronged);
            bean(GradingService.class)
                    .mark(
                            bean(GradedSubmissionRepository.class).find(id).orElseThrow(),
                            new MarkingResult(BigDecimal.ZERO, List.of("no-longer-known"), BigDecimal.ONE, false, ""));
        }
        assertThat(csv("")).contains("Ann Sample,0,0");
        assertThat(page(site + "/insight", teacher).text()).contains("67% no-longer-known");

        assertThat(json(apply(1)).get("submissions").asInt()).isEqualTo(2);
        assertThat(csv("")).containsAll(right).contains("Cy Sample,3,3");
    }

    @Test
    void takesUpTheCorrectedKeyOfAChoiceAndUndoesIt() throws Exception {
        worksheet(course, "quiz", CHOICE);
        submit(ann, "quiz", 1, choosing("m + n"));
        Person cy = student("Cy Sample");
        submit(cy, "quiz", 1, choosing("n"));
        Person di = student("Di Sample");
        submit(di, "quiz", 1, choosing("m"));
        List<String> original = csv("");
        assertThat(original).contains("Ann Sample,0,0", "Cy Sample,1,1", "Di Sample,0,0");

        worksheet(course, "quiz", CHOICE.replace("correct: n", "correct: m + n").replace("Wrongly", "Rightly"));
        JsonNode preview = read(REGRADES + "/preview");
        assertThat(csv("")).isEqualTo(original);
        assertThat(solution(di)).contains("Wrongly");

        assertThat(json(apply(3))).isEqualTo(preview);
        assertThat(csv("")).contains("Ann Sample,1,1", "Cy Sample,0,0", "Di Sample,0,0");
        assertThat(solution(di)).contains("Rightly").doesNotContain("Wrongly");
        assertThat(read(REGRADES + "/preview").get("submissions").asInt()).isZero();

        undo(0).andExpect(status().isOk());
        assertThat(csv("")).isEqualTo(original);
        assertThat(solution(di)).contains("Wrongly");
    }

    @Test
    void anUndoMarksLaterAttemptsByTheKeyThatComesBack() throws Exception {
        String twice = "attempts: 2\n" + CHOICE;
        worksheet(course, "quiz", twice);
        submit(ann, "quiz", 1, choosing("m + n"));
        worksheet(course, "quiz", twice.replace("correct: n", "correct: m"));
        apply(3).andExpect(status().isOk());
        submit(ann, "quiz", 1, choosing("m"));
        assertThat(csv("")).contains("Ann Sample,1,1");

        undo(0).andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,0,0");
    }

    @Test
    void keepsTickBoxesWhenTheCorrectedKeyHasOneOption() throws Exception {
        worksheet(course, "quiz", CHOICE.replace("correct: n", "correct: [n, m]"));
        submit(ann, "quiz", 1, choosing("m"));
        assertThat(csv("")).contains("Ann Sample,0.5,0.5");

        worksheet(course, "quiz", CHOICE.replace("correct: n", "correct: m"));
        apply(3).andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,1,1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            How many?  | How few?        | m
            [n, m, m + n] | [n, m, m - n] | m
            How many?  | How many?       | [m, m + n]
            """)
    void leavesAChoiceThatIsNoLongerTheQuestionThatWasAnswered(String was, String now, String key) throws Exception {
        worksheet(course, "quiz", CHOICE);
        submit(ann, "quiz", 1, choosing("m"));

        worksheet(course, "quiz", CHOICE.replace(was, now).replace("correct: n", "correct: " + key));
        assertThat(read(REGRADES + "/preview").get("submissions").asInt()).isZero();
    }

    @Test
    void whatItReplacedIsInAPersonsData() throws Exception {
        worksheet(course, "quiz", "carry-credit: 0%\n" + QUIZ);
        apply(2).andExpect(status().isOk());
        worksheet(course, "quiz", CHOICE);
        submit(ann, "quiz", 1, choosing("m"));
        worksheet(course, "quiz", CHOICE.replace("correct: n", "correct: m"));
        apply(4).andExpect(status().isOk());

        JsonNode data =
                json(mvc.perform(get("/api/people/account-" + ann.accountId()).with(as(admin()))));
        assertThat(data.get("replaced-marks").findValues("given"))
                .anyMatch(JsonNode::isNull)
                .anyMatch(given -> given.at("/correct/0").asString("").equals("n"));
    }

    @Test
    void isRefusedIfTheWorksheetWasEditedAfterThePreview() throws Exception {
        List<String> before = csv("");
        worksheet(course, "quiz", "carry-credit: 0%\n" + QUIZ);

        apply(1).andExpect(status().is(422));
        assertThat(csv("")).isEqualTo(before);
    }

    @Test
    void newPointsAndAKinderLatePolicyNeedNoRegrade() throws Exception {
        String late = "due: 2027-03-01 10:00\nlate: {for: 3 days, credit: 50%}\n" + QUIZ;
        worksheet(course, "quiz", late);
        clock.advance(Duration.ofHours(2));
        submit(student("Cy Sample"), "quiz", 1, SampleAnswers::right);
        assertThat(csv("")).contains("Ben Sample,10,10", "Cy Sample,5,5");

        worksheet(course, "quiz", late.replace("50%", "80%").replace("points: 10", "points: 20"));
        assertThat(csv("")).contains("Ben Sample,20,20", "Cy Sample,16,16");
    }

    private static Function<Problem, RawAnswer> choosing(String option) {
        return problem -> problem.readJson(Json.parse("{\"choice\":\"" + option + "\"}"));
    }

    private String solution(Person student) throws Exception {
        Document question = page(site + "/worksheets/quiz/questions/1", student);
        return page(question.select("a:contains(Worked solution)").attr("href"), student)
                .text();
    }

    private long submissionOf(Person student) throws Exception {
        return read("/gradebook/students/" + student.enrolmentId() + "/quiz")
                .at("/questions/0/submissions/0/id")
                .asLong();
    }

    private JsonNode score(Person student) throws Exception {
        return read("/gradebook/students/" + student.enrolmentId()).get("total");
    }

    private ResultActions apply(int version) throws Exception {
        return send(post(api + REGRADES), teacher, "{'version':" + version + ",'reason':'New policy'}");
    }

    private ResultActions undo(int age) throws Exception {
        return send(
                post(api + REGRADES + "/" + read(REGRADES).get(age).get("id").asLong() + "/undo"), teacher, "");
    }
}

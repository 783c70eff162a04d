package org.tracesheet.gradebook.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.EnrolmentRepository;
import org.tracesheet.course.Role;
import org.tracesheet.gradebook.GradebookServerTest;
import org.tracesheet.gradebook.SampleAnswers;

class GradebookTest extends GradebookServerTest {

    @Test
    void freeTextThatWaitsIsNeverZero() throws Exception {
        worksheet(course, "borders", BORDERS);
        worksheet(course, "quiz", QUIZ);
        Person ann = student("Ann Sample");
        student("Ben Sample");
        submit(ann, "quiz", 1, SampleAnswers::right);
        write(ann, "Because of borders.");

        assertThat(csv("?missing=zero"))
                .containsExactly("name,Borders,Quiz,total", "Ann Sample,waiting,10,waiting", "Ben Sample,0,0,0");
        assertThat(scores("")).containsExactly("Waiting", "Waiting", "10", "–", "–", "–");
        assertThat(read("/gradebook").at("/students/items/0/total/points").isNull())
                .isTrue();
    }

    @Test
    void aStudentsSubmissionsShowTheirScoreOrThatTheyWait() throws Exception {
        worksheet(course, "borders", BORDERS);
        Person ann = student("Ann Sample");
        submit(ann, "borders", 1, SampleAnswers::right);
        write(ann, "Because of borders.");

        Document page = page(site + "/gradebook/students/" + ann.enrolmentId() + "/borders", teacher);

        assertThat(page.select("li.about a + span").eachText()).containsExactly("100%", "Waiting");
    }

    @Test
    void onlyAPerfectScoreLooksLikeFullMarks() throws Exception {
        worksheet(course, "quiz", QUIZ);
        override(student("Ann Sample"), "quiz", "table", "9.9999");
        submit(student("Ben Sample"), "quiz", 1, SampleAnswers::right);

        assertThat(scores("")).containsExactly("9.99 99%", "9.99", "10 100%", "10");
        assertThat(csv("")).contains("Ann Sample,9.9999,9.9999");
    }

    @Test
    void practiceStaffAndDroppedStudentsNeverCount() throws Exception {
        worksheet(course, "drill", "mode: practice\n" + QUIZ.replace("Quiz", "Drill"));
        worksheet(course, "quiz", "mode: practice\n" + QUIZ);
        Person ann = student("Ann Sample");
        submit(ann, "drill", 1, SampleAnswers::right);
        submit(ann, "quiz", 1, problem -> SampleAnswers.mistaken(problem, 0));
        worksheet(course, "quiz", QUIZ);
        submit(teacher, "quiz", 1, problem -> SampleAnswers.mistaken(problem, 0));
        Person gone = student("Gone Sample");
        submit(gone, "quiz", 1, problem -> SampleAnswers.mistaken(problem, 0));
        changeSeat(gone, Enrolment::drop);

        assertThat(csv("")).containsExactly("name,Quiz,total", "Ann Sample,,0");
        assertThat(read("/worksheets/quiz/insight").at("/spread/students").asInt())
                .isZero();
        assertThat(read("/worksheets/quiz/insight").get("mistakes")).isEmpty();
        assertThat(names("?dropped=true")).containsExactly("Gone Sample");
    }

    @Test
    void sortsAndFilters() throws Exception {
        worksheet(course, "quiz", QUIZ);
        override(student("Zoe", "A"), "quiz", "", 9);
        override(student("Émile", "B+C"), "quiz", "", 10);
        override(student("ann", "A", "B+C"), "quiz", "", 2);
        student("Ben", "A");

        assertThat(names("")).containsExactly("ann", "Ben", "Émile", "Zoe");
        assertThat(names("?sort=-name")).containsExactly("Zoe", "Émile", "Ben", "ann");
        assertThat(names("?sort=total")).containsExactly("ann", "Zoe", "Émile", "Ben");
        assertThat(names("?sort=-score:quiz")).containsExactly("Émile", "Zoe", "ann", "Ben");
        assertThat(names("?find=EMIL")).containsExactly("Émile");
        assertThat(names("?section=A&sort=-total")).containsExactly("Zoe", "ann", "Ben");
        Document filtered = html(
                mvc.perform(get(site + "/gradebook").param("section", "B+C").with(as(teacher))));
        assertThat(filtered.select("thead .name a").attr("href")).isEqualTo("?section=B%2BC&sort=-name");
        mvc.perform(get(api + "/gradebook?sort=height").with(as(teacher))).andExpect(status().is(422));
    }

    @Test
    void pagesThroughEveryStudentOnce() throws Exception {
        List<String> all =
                IntStream.range(100, 220).mapToObj(n -> "Sample " + n).toList();
        all.forEach(name ->
                bean(EnrolmentRepository.class).save(new Enrolment(course.id(), Role.STUDENT, name, name, null)));

        List<String> seen = new ArrayList<>();
        for (String query = "?page=0";
                !query.isEmpty();
                query = page(site + "/gradebook" + query, teacher)
                        .select("[rel=next]")
                        .attr("href")) {
            seen.addAll(names(query));
        }
        assertThat(seen).isEqualTo(all);
        assertThat(names("?page=99")).hasSize(20);
    }

    @Test
    void showsASubmissionAsTheStudentSawIt() throws Exception {
        worksheet(course, "quiz", "attempts: 1\n" + QUIZ);
        Person ann = student("Ann Sample");
        submit(ann, "quiz", 1, SampleAnswers.table(0, 0, 1, 2, 0, 0, 0, 1));
        String own = page(site + "/worksheets/quiz/questions/1", ann)
                .select(".sheet")
                .html();
        worksheet(course, "quiz", QUIZ.replace("abababca", "aabaab"));

        String link = page(site + "/gradebook/students/" + ann.enrolmentId() + "/quiz", teacher)
                .select("a:contains(Attempt 1)")
                .attr("href");
        assertThat(page(link, teacher).select(".sheet").html())
                .contains("wrong")
                .isEqualTo(own);
        assertThat(read(link.substring(site.length()))
                        .at("/marks/parts/table/marks/4")
                        .asString())
                .isEqualTo("wrong");
    }

    @Test
    void anotherCoursesWorkIsNotFound() throws Exception {
        worksheet(course, "borders", BORDERS);
        Person ann = student("Ann Sample");
        write(ann, "Because.");
        String paper = "/gradebook/students/" + ann.enrolmentId() + "/borders";
        long id = read(paper).at("/questions/1/submissions/0/id").asLong();
        openCourse();
        worksheet(course, "borders", BORDERS);

        for (String path : List.of(paper, "/gradebook/submissions/" + id, "/marking/" + id)) {
            mvc.perform(get(site + path).with(as(teacher))).andExpect(status().isNotFound());
        }
        send(put(api + "/marking/" + id), teacher, "{}").andExpect(status().isNotFound());
        adjust(ann, "borders", "{'action':'excuse','reason':'No'}").andExpect(status().isNotFound());
    }

    @Test
    void overridesAndExcusalsAreLoggedWithTheirReason() throws Exception {
        worksheet(course, "quiz", QUIZ);
        Person ann = student("Ann Sample");
        submit(ann, "quiz", 1, SampleAnswers::right);

        adjust(ann, "quiz", "{'action':'override','points':'7,5','reason':'<b>Copied</b>'}")
                .andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,7.5,7.5");
        excuse(ann, "quiz", "");
        assertThat(csv("")).contains("Ann Sample,excused,0");
        adjust(ann, "quiz", "{'action':'restore','reason':'Appeal'}").andExpect(status().isOk());
        assertThat(csv("")).contains("Ann Sample,10,10");

        assertThat(page(site + "/gradebook/log", teacher).select(".log li").eachText())
                .containsExactly(
                        "Restored Ann Sample · quiz Excused → 10 of 10 Sample Teacher1 Mar 2027, 09:00Appeal",
                        "Excused Ann Sample · quiz 7.5 → Excused Sample Teacher1 Mar 2027, 09:00Ill",
                        "Overridden Ann Sample · quiz 10 → 7.5 of 10 Sample Teacher1 Mar 2027, 09:00<b>Copied</b>");
    }

    @Test
    void aBadAdjustmentChangesNothingAndKeepsWhatWasTyped() throws Exception {
        worksheet(course, "quiz", QUIZ);
        Person ann = student("Ann Sample");
        for (String bad : List.of(
                "{'action':'excuse','reason':' '}",
                "{'action':'override','points':-1,'reason':'R'}",
                "{'action':'override','points':'1e9999','reason':'R'}",
                "{'action':'excuse','question':'none','reason':'R'}",
                "{'action':'regrade','reason':'R'}")) {
            adjust(ann, "quiz", bad).andExpect(status().is(422));
        }
        Document again = html(mvc.perform(post(site + "/gradebook/students/" + ann.enrolmentId() + "/quiz")
                        .param("action", "override")
                        .param("points", "ten")
                        .param("reason", "A long story")
                        .with(as(teacher)))
                .andExpect(status().is(422)));

        assertThat(again.select("#reason").val()).isEqualTo("A long story");
        assertThat(csv("")).contains("Ann Sample,,0");
        assertThat(read("/gradebook/log").get("count").asInt()).isZero();
    }

    @Test
    void theLogIsFilteredByCourseStudentAndWorksheet() throws Exception {
        worksheet(course, "borders", BORDERS);
        worksheet(course, "quiz", QUIZ);
        Person ann = student("Ann");
        override(ann, "borders", "", 1);
        override(ann, "quiz", "", 2);
        override(student("Ben"), "quiz", "", 3);
        String ofAnn = "/gradebook/log?seat=" + ann.enrolmentId();

        assertThat(read(ofAnn).findValuesAsString("worksheet")).containsExactly("quiz", "borders");
        assertThat(read("/gradebook/log?worksheet=quiz").findValuesAsString("student"))
                .containsExactly("Ben", "Ann");
        assertThat(read(ofAnn + "&worksheet=quiz").get("count").asInt()).isOne();
        assertThat(read(ofAnn + "&worksheet=none").get("count").asInt()).isZero();
        openCourse();
        assertThat(read(ofAnn).get("count").asInt()).isZero();
    }

    private List<String> names(String query) throws Exception {
        return page(site + "/gradebook" + query, teacher).select("tbody th").eachText();
    }

    private List<String> scores(String query) throws Exception {
        return page(site + "/gradebook" + query, teacher).select("td.number").eachText();
    }
}

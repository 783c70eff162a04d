package org.tracesheet.gradebook.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.tracesheet.gradebook.GradebookServerTest;
import org.tracesheet.gradebook.SampleAnswers;
import tools.jackson.databind.JsonNode;

class InsightTest extends GradebookServerTest {

    private static final String THREE = """
            title: Three
            questions:
              - {id: a, kind: prefix-function, points: 2}
              - {id: b, kind: prefix-function, points: 3}
              - {id: c, kind: prefix-function, points: 5}
            """;

    private static final double[][] POINTS = {
        {2, 0, 5}, {2, 1, 4.5}, {1.5, 3, 2.5}, {1, 1.5, 3}, {0.5, 3, 1}, {0, 2, 0}, {2, 3, 5}, {1, 2.5, 2}
    };

    /** The expected figures are those of mean, median, stdev and correlation in Python’s statistics module. */
    @Test
    void agreesWithAnIndependentCalculation() throws Exception {
        worksheet(course, "three", THREE);
        for (double[] points : POINTS) {
            Person student = student("Sample");
            for (int i = 0; i < points.length; i++) {
                override(student, "three", "abc".substring(i, i + 1), points[i]);
            }
        }
        student("Absent");
        excuse(student("Ill"), "three", "");

        JsonNode insight = read("/worksheets/three/insight");
        assertFigures(insight, "mean", 0.61250);
        assertFigures(insight, "median", 0.62500);
        assertFigures(insight, "deviation", 0.23566);
        assertFigures(insight, "difficulty", 0.62500, 0.66667, 0.57500);
        assertFigures(insight, "discrimination", 0.84116, -0.42358, 0.20842);
        assertThat(insight.at("/spread/tenths").toString()).isEqualTo("[0,0,1,0,1,2,0,3,0,1]");
        assertThat(insight.get("unscored").asInt()).isEqualTo(2);
    }

    @Test
    void givesNoDiscriminationWhereEveryoneScoresAlike() throws Exception {
        worksheet(course, "three", THREE);
        for (int points = 0; points < 6; points++) {
            Person student = student("Sample");
            override(student, "three", "a", 1);
            override(student, "three", "c", points);
        }

        assertThat(read("/worksheets/three/insight").findValues("discrimination"))
                .hasSize(3)
                .allMatch(JsonNode::isNull);
        assertThat(page(site + "/insight", teacher)
                        .select(".questions tbody td")
                        .eachText())
                .containsExactly(
                        "50%", "Cannot tell yet", "Cannot tell yet", "Cannot tell yet", "50%", "Cannot tell yet");
    }

    @Test
    void countsEachStudentOnceAndLeadsToTheirAnswer() throws Exception {
        worksheet(course, "quiz", QUIZ.replace("abababca", "abaababaab"));
        Person ann = student("Ann Sample");
        submit(ann, "quiz", 1, SampleAnswers.table(0, 0, 1, 0, 0, 1, 2, 3, 4, 5));
        submit(ann, "quiz", 1, SampleAnswers::right);
        submit(student("Ben Sample"), "quiz", 1, SampleAnswers::right);
        submit(student("Cy Sample"), "quiz", 1, SampleAnswers::right);
        student("Absent");

        Element link = page(site + "/insight", teacher).selectFirst(".mistakes a");
        assertThat(link.text()).isEqualTo("33% reset to 0 on a mismatch");
        Document answers = page(link.attr("href"), teacher);
        assertThat(answers.select(".contents a").eachText()).containsExactly("Ann Sample");
        assertThat(page(answers.select(".contents a").attr("href"), teacher).text())
                .contains("Attempt 1");
    }

    @Test
    void theAnswersWithAMistakeAreListedByName() throws Exception {
        worksheet(course, "quiz", QUIZ.replace("abababca", "abaababaab"));
        for (String name : List.of("Cy", "Ann", "Ben")) {
            submit(student(name), "quiz", 1, SampleAnswers.table(0, 0, 1, 0, 0, 1, 2, 3, 4, 5));
        }

        String link = page(site + "/insight", teacher).select(".mistakes a").attr("href");

        assertThat(page(link, teacher).select(".contents a").eachText()).containsExactly("Ann", "Ben", "Cy");
    }

    private static void assertFigures(JsonNode insight, String name, double... expected) {
        assertThat(insight.findValues(name).stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .as(name)
                .containsExactly(expected, within(0.0001));
    }
}

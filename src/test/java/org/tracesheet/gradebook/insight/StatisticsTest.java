package org.tracesheet.gradebook.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.gradebook.SampleGrades.grades;
import static org.tracesheet.gradebook.SampleGrades.row;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.gradebook.GradeTable;
import org.tracesheet.gradebook.GradeTable.GradeRow;
import org.tracesheet.gradebook.insight.CommonMistakeService.MistakeCount;
import org.tracesheet.kind.Kinds;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.Question;

class StatisticsTest {

    @Test
    void aDistributionCountsOnlyScores() {
        ScoreDistribution found = ScoreDistribution.of(grades("12 0 WAITING 0.99 1 10 EXCUSED 3/0"));

        assertThat(found.students()).isEqualTo(5);
        assertThat(found.tenths()).containsExactly(2, 1, 0, 0, 0, 0, 0, 0, 0, 2);
        assertThat(found.mean()).isEqualTo("0.4798");
        assertThat(found.median()).isEqualTo("0.1000");
    }

    @Test
    void aMeanIsRoundedDownAndADeviationNeedsTwoScores() {
        assertThat(ScoreDistribution.of(grades("NO_WORK")))
                .isEqualTo(new ScoreDistribution(0, null, null, null, Collections.nCopies(10, 0)));
        assertThat(ScoreDistribution.of(grades("2/3")).mean()).isEqualTo("0.6666");
        assertThat(ScoreDistribution.of(grades("2/3")).deviation()).isNull();
        assertThat(ScoreDistribution.of(grades("2 6")).median()).isEqualTo("0.4000");
        assertThat(ScoreDistribution.of(grades("2 6")).deviation()).isEqualTo("0.2828");
        assertThat(ScoreDistribution.of(grades("1 2 6")).deviation()).isEqualTo("0.2646");
    }

    @Test
    void barsAreRoundedUpSoThatOneScoreStillShows() {
        ScoreDistribution found = ScoreDistribution.of(grades("0 0 0 1"));

        assertThat(IntStream.range(0, 3).map(found::height)).containsExactly(100, 34, 0);
        assertThat(ScoreDistribution.of(List.of()).height(0)).isZero();
    }

    @Test
    void discriminationComparesAQuestionWithTheOthersOfFiveStudentsOrMore() {
        assertThat(first("0 0", "2 2", "4 4", "6 6", "8 8").discrimination()).isEqualTo("1.0000");
        assertThat(first("0 10", "0 10", "0 10", "10 0", "10 0").discrimination())
                .isEqualTo("-1.0000");
        assertThat(first("1 2", "2 1", "3 4", "4 3", "5 5").discrimination()).isEqualTo("0.8000");
        assertThat(first("0 0/5", "2 2", "4 8/20", "6 3/5", "8 8").discrimination())
                .isEqualTo("1.0000");
        assertThat(first("0 5", "2 5", "4 5", "6 5", "8 5").discrimination()).isNull();
    }

    @Test
    void aStudentWithNoOtherScoreCountsOnlyTowardsDifficulty() {
        QuestionStatistics found = first("0 0", "2 2", "4 4", "6 6", "8 WAITING", "WAITING 9");

        assertThat(found.students()).isEqualTo(5);
        assertThat(found.difficulty()).isEqualTo("0.4000");
        assertThat(found.discrimination()).isNull();
        assertThat(found.title()).isEqualTo(Kinds.named("prefix-function").title());
    }

    @ParameterizedTest
    @CsvSource({"0.1999, true", "0.2, false", ", false"})
    void aDiscriminationBelowAFifthIsWeak(BigDecimal discrimination, boolean weak) {
        assertThat(new QuestionStatistics("a", "choice", 5, null, discrimination).weak())
                .isEqualTo(weak);
    }

    @ParameterizedTest
    @CsvSource({"1, 1000, 1", "2, 3, 67", "999, 1000, 99", "3, 3, 100"})
    void aMistakesShareIsAHundredOnlyIfEveryoneMadeIt(int students, int of, long percent) {
        assertThat(new MistakeCount("a", "choice", "m", "", students, of).percent())
                .isEqualTo(percent);
    }

    /** The statistics of the first of two questions. */
    private static QuestionStatistics first(String... students) {
        String yaml =
                "title: Two\nquestions:\n  - {id: a, kind: prefix-function}\n  - {id: b, kind: prefix-function}\n";
        List<GradeRow> rows =
                Stream.of(students).map(scores -> row(scores, "0")).toList();
        List<Question> questions = Worksheet.read("two.yaml", yaml, CourseSettings.titled("Course"))
                .questions();
        return QuestionStatistics.of(questions, new GradeTable(List.of(), rows)).get(0);
    }
}

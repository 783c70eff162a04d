package org.tracesheet.attempt.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.attempt.rules.RecordedScore.ScoreState;
import org.tracesheet.language.BadInputException;

class RecordedScoreTest {

    @Test
    void aFractionThatMakesWholePointsIsRecordedAsThem() {
        for (int parts = 1; parts <= 60; parts++) {
            for (int right = 0; right <= parts; right++) {
                BigDecimal worth = BigDecimal.valueOf(parts);
                BigDecimal score = BigDecimal.valueOf(right).divide(worth, 4, RoundingMode.FLOOR);
                assertThat(RecordedScore.pointsFor(score, worth)).isEqualByComparingTo(BigDecimal.valueOf(right));
            }
        }
    }

    @Test
    void onlyAPerfectScoreEarnsTheFullPoints() {
        for (String points : List.of("0.005", "1", "3", "200.005", "1000")) {
            BigDecimal worth = new BigDecimal(points);
            assertThat(RecordedScore.pointsFor(new BigDecimal("0.9999"), worth)).isLessThan(worth);
            assertThat(RecordedScore.pointsFor(BigDecimal.ONE, worth)).isEqualByComparingTo(worth);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.6666, 6, 4", "0.6666, 1, 0.6666", "0.3333, 1.5, 0.5", "0.4999, 1, 0.4999"})
    void pointsAreRoundedUpOnlyWhereRoundingTheScoreExplainsTheGap(BigDecimal score, BigDecimal worth, String points) {
        assertThat(RecordedScore.pointsFor(score, worth)).isEqualByComparingTo(points);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCORED 1/4  | SCORED 3/6  | SCORED 4/10
            SCORED 1/4  | NO_WORK 0/6 | SCORED 1/10
            SCORED 1/4  | WAITING 0/6 | WAITING 1/10
            NO_WORK 0/4 | NO_WORK 0/6 | NO_WORK 0/10
            EXCUSED 0/4 | SCORED 4/6  | SCORED 6.6666/10
            EXCUSED 0/4 | EXCUSED 0/6 | EXCUSED 0/10
            EXCUSED 0/4 | SCORED 0/0  | EXCUSED 0/4
            SCORED 0/0  | SCORED 0/0  | SCORED 0/0
            """)
    void aTotalLeavesOutExcusedQuestionsAndWaitsForUnmarkedOnes(String first, String second, String total) {
        assertThat(RecordedScore.sum(List.of(score(first), score(second)))).isEqualTo(score(total));
    }

    @Test
    void anOverrideOfAQuestionWorthNothingIsNotRescaled() {
        assertThat(RecordedScore.rescale(BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.TEN))
                .isEqualByComparingTo("1");
    }

    @Test
    void anOverrideIsFromNothingToAMillionWithFourDecimalsAtMost() {
        for (String points : List.of("0", "0.0001", "1.500000", "1000000")) {
            assertThat(new Adjustment(new BigDecimal(points), false).override()).isEqualByComparingTo(points);
        }
        for (String points : List.of("-0.0001", "0.00001", "1000000.0001")) {
            assertThatThrownBy(() -> new Adjustment(new BigDecimal(points), false))
                    .isInstanceOf(BadInputException.class);
        }
    }

    private static RecordedScore score(String text) {
        String[] words = text.split("[ /]");
        return new RecordedScore(ScoreState.valueOf(words[0]), new BigDecimal(words[1]), new BigDecimal(words[2]));
    }
}

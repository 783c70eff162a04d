package org.tracesheet.attempt.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}

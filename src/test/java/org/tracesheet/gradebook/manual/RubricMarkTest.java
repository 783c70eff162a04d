package org.tracesheet.gradebook.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.shape.Prose;
import org.tracesheet.language.BadInputException;

class RubricMarkTest {

    private static final List<Prose.Criterion> RUBRIC =
            List.of(new Prose.Criterion("A", 1), new Prose.Criterion("B", 2));

    @Test
    void theScoreIsTheShareOfTheRubricsPointsRoundedDown() {
        assertThat(meeting().score(RUBRIC)).isZero();
        assertThat(meeting(1).score(RUBRIC)).isEqualTo("0.3333");
        assertThat(meeting(2).score(RUBRIC)).isEqualTo("0.6666");
        assertThat(meeting(2, null, 1, 2).score(RUBRIC)).isEqualTo("1.0000");
        assertThat(new RubricMark(null, null, null, null).score(RUBRIC)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"75 | 0.75", "100% | 1", "0 | 0", "99,9999 | 0.9999", "' ' | 0.3333"})
    void aPercentageReplacesTheRubricsSum(String percent, BigDecimal score) {
        assertThat(new RubricMark(0, List.of(1), percent, "").score(RUBRIC)).isEqualByComparingTo(score);
    }

    @Test
    void anUnknownCriterionOrAPercentageOverAHundredIsRefused() {
        for (RubricMark bad : List.of(meeting(0), meeting(3), new RubricMark(0, null, "100.01", ""))) {
            assertThatThrownBy(() -> bad.score(RUBRIC)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void theCommentIsStoredWithPlainLineEnds() {
        assertThat(new RubricMark(0, null, null, " One\r\ntwo\r\n")
                        .toMarking(RUBRIC)
                        .remark())
                .isEqualTo("One\ntwo");
    }

    @Test
    void onlyTheSameMarkOneRevisionBehindIsARepeat() {
        RubricMark saved = new RubricMark(2, List.of(1), null, "Good");

        assertThat(new RubricMark(1, List.of(1), "", "Good").repeats(saved, RUBRIC))
                .isTrue();
        assertThat(new RubricMark(null, List.of(1), "", "Good").repeats(saved, RUBRIC))
                .isFalse();
        assertThat(new RubricMark(1, List.of(2), "", "Good").repeats(saved, RUBRIC))
                .isFalse();
        assertThat(new RubricMark(1, List.of(1), "", "Poor").repeats(saved, RUBRIC))
                .isFalse();
        assertThat(meeting(2).replacing(saved)).isEqualTo(new RubricMark(2, List.of(2), null, ""));
    }

    private static RubricMark meeting(Integer... criteria) {
        return new RubricMark(0, Arrays.asList(criteria), null, "");
    }
}

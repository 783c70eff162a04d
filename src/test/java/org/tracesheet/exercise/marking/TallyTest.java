package org.tracesheet.exercise.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.shape.line.SingleValue;

class TallyTest {

    private static final BigDecimal HALF = new BigDecimal("0.5");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # formula | asked, correct, carried, wrong, blindWrong | score with half credit for carrying | sentences
            TABLE    | 10 | 10 | 0 | 0 | 4 | 1      | ''
            TABLE    | 10 |  0 | 0 | 0 | 4 | 0      | ''
            TABLE    | 10 |  9 | 0 | 1 | 4 | 0.75   | all-filled[] wrong-cells[1, 4]
            TABLE    | 10 |  7 | 0 | 0 | 4 | 0.7    | filled[7, 10]
            TABLE    | 10 |  5 | 2 | 1 | 4 | 0.45   | filled[8, 10] wrong-cells[1, 4] carried-less[2, 50]
            TABLE    | 10 |  5 | 0 | 5 | 4 | 0      | all-filled[] wrong-cells[5, 4]
            SET      |  3 |  2 | 0 | 0 | 3 | 0.6666 | found[2, 3]
            SET      |  3 |  3 | 0 | 1 | 3 | 0.6666 | found[3, 3] wrong-items[1]
            SEQUENCE |  4 |  2 | 1 | 1 | 4 | 0.375  | in-order[3, 4] wrong-items[1] carried-less[1, 50]
            SHARE    |  4 |  2 | 1 | 1 | 4 | 0.625  | share[3, 4] carried-less[1, 50]
            SHARE    |  1 |  0 | 0 | 1 | 1 | 0      | ''
            BLIND    |  4 |  3 | 0 | 1 | 4 | 0      | blind[]
            WAITING  |  1 |  0 | 0 | 0 | 1 | 0      | waiting[]
            """)
    void eachFormulaGivesItsScoreAndExplainsIt(
            Tally.Formula formula,
            int asked,
            int correct,
            int carried,
            int wrong,
            int blindWrong,
            String score,
            String said) {
        Tally tally = new Tally(formula, asked, correct, carried, wrong, blindWrong);

        assertThat(tally.score(HALF)).isEqualByComparingTo(score);
        assertThat(tally.explanation(HALF).stream()
                        .map(text -> text.key().replace("score.", "") + text.arguments())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(said);
    }

    @Test
    void onlyAPerfectAnswerHasAMeanOfOne() {
        Part light = SingleValue.number("light", 1);
        Part heavy = SingleValue.number("heavy", 1).withWeight(3);
        List<Part> parts = List.of(light, heavy);

        assertThat(Tally.weightedMean(parts, part -> part == heavy ? HALF : BigDecimal.ONE, false))
                .isEqualByComparingTo("0.625");
        assertThat(Tally.weightedMean(parts, part -> BigDecimal.ONE, false)).isEqualByComparingTo("0.9999");
        assertThat(Tally.weightedMean(parts, part -> BigDecimal.ONE, true)).isEqualByComparingTo("1");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, BLANK",
        "3, 0, 0, CORRECT",
        "2, 1, 0, CARRIED",
        "2, 0, 0, WRONG",
        "3, 0, 1, WRONG",
        "1, 0, 1, WRONG"
    })
    void aPartIsRightOnlyIfItIsFinishedWithNothingWrong(int correct, int carried, int wrong, Mark overall) {
        Tally tally = new Tally(Tally.Formula.SET, 3, correct, carried, wrong, 3);

        assertThat(Verdict.of(tally, List.of()).overall()).isEqualTo(overall);
    }
}

package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AffineAlignmentTest {

    private record Prices(Word source, Word target, int replace, int open, int extend) {

        int of(String steps) {
            long cost = 0;
            int i = 0;
            int j = 0;
            char previous = 'M';
            for (char step : steps.toCharArray()) {
                if (step == 'M') {
                    cost += source.at(i) == target.at(j) ? 0 : replace;
                } else {
                    cost += extend + (step == previous ? 0 : open);
                }
                i += step == 'I' ? 0 : 1;
                j += step == 'E' ? 0 : 1;
                previous = step;
            }
            return (int) Math.min(cost, EditCosts.INFINITY);
        }

        int least(int i, int j, String ending) {
            return Samples.alignments(i, j).stream()
                    .filter(steps -> steps.endsWith(ending))
                    .mapToInt(this::of)
                    .min()
                    .orElse(EditCosts.INFINITY);
        }
    }

    @Test
    void eachCellIsTheCheapestOfAllAlignmentsThatEndItsWay() {
        Random random = new Random(1982);
        Samples.pairs(0, 4, 4, (source, target) -> {
            int replace = random.nextInt(5) == 0 ? EditCosts.INFINITY : random.nextInt(6);
            Prices prices = new Prices(source, target, replace, random.nextInt(5), random.nextInt(3));
            AffineAlignment alignment = AffineAlignment.of(source, target, replace, prices.open(), prices.extend());
            for (int i = 0; i <= source.length(); i++) {
                for (int j = 0; j <= target.length(); j++) {
                    assertThat(alignment.matrix()[i][j]).isEqualTo(prices.least(i, j, ""));
                    assertThat(alignment.erasing()[i][j]).isEqualTo(prices.least(i, j, "E"));
                    assertThat(alignment.inserting()[i][j]).isEqualTo(prices.least(i, j, "I"));
                }
            }
            assertThat(alignment.path())
                    .startsWith(new Position(0, 0))
                    .endsWith(new Position(source.length(), target.length()));
            assertThat(prices.of(Samples.steps(alignment.path()))).isEqualTo(alignment.distance());
        });
    }

    @Test
    void refusesGapCostsThatWouldOverflow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AffineAlignment.of(Word.of("aaa"), Word.EMPTY, 1, 0, EditCosts.INFINITY - 1));
    }

    @Test
    void takesGapCostsUpToJustBelowTheLimit() {
        Word word = Word.of("a");
        int open = (EditCosts.INFINITY - 4) / 3;
        assertThat(AffineAlignment.of(word, word, 1, open, 1).distance()).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> AffineAlignment.of(word, word, 1, open, 2));
    }
}

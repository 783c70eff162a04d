package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeriodsTest {

    @Test
    void findsEveryPeriodAndThoseThatTheNextSymbolBreaks() {
        for (Word word : Samples.WORDS) {
            assertThat(Periods.of(word)).as("%s", word).isEqualTo(periods(word));
            if (!word.isEmpty()) {
                int length = word.length() - 1;
                List<Integer> broken = new ArrayList<>(periods(word.prefix(length)));
                broken.removeAll(periods(word));
                assertThat(Periods.interrupted(word, length)).as("%s", word).isEqualTo(broken);
            }
        }
    }

    @Test
    void theExtremalWordIsOneShortAndLacksTheGcd() {
        for (int p = 1; p <= 24; p++) {
            for (int q = 1; q <= 24; q++) {
                if (p % q == 0 || q % p == 0) {
                    assertThat(Periods.fineWilfWord(p, q)).isEmpty();
                } else {
                    Word word = Periods.fineWilfWord(p, q).orElseThrow();
                    assertThat(word.length()).isEqualTo(Periods.fineWilfThreshold(p, q) - 1);
                    assertThat(periods(word)).as("%s", word).contains(p, q).doesNotContain(gcd(p, q));
                }
            }
        }
    }

    @Test
    void noWordAsLongAsTheThresholdLacksTheGcd() {
        for (Word word : Samples.WORDS) {
            List<Integer> periods = periods(word);
            for (int p : periods) {
                for (int q : periods) {
                    if (!periods.contains(gcd(p, q))) {
                        assertThat(word.length()).isLessThan(Periods.fineWilfThreshold(p, q));
                    }
                }
            }
        }
    }

    @Test
    void refusesAPeriodOfZero() {
        assertThatIllegalArgumentException().isThrownBy(() -> Periods.fineWilfWord(0, 3));
    }

    @Test
    void theExtremalWordStartsWithA() {
        assertThat(Periods.fineWilfWord(2, 3)).contains(Word.of("aba"));
    }

    private static List<Integer> periods(Word word) {
        return IntStream.rangeClosed(1, word.length())
                .filter(p -> IntStream.range(p, word.length()).allMatch(i -> word.at(i) == word.at(i - p)))
                .boxed()
                .toList();
    }

    private static int gcd(int p, int q) {
        return q == 0 ? p : gcd(q, p % q);
    }
}

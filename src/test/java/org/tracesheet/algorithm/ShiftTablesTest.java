package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShiftTablesTest {

    @Test
    void givesTheTextbooksTables() {
        Word pattern = Word.of("GCAGAGAG");
        assertThat(ShiftTables.goodSuffix(pattern)).containsExactly(7, 7, 7, 2, 7, 4, 7, 1);
        assertThat(ShiftTables.horspool(pattern, Word.of("ACGT"))).containsExactly(1, 6, 2, 8);
        assertThat(ShiftTables.lastOccurrence(pattern, Word.of("TGCA"))).containsExactly(-1, 7, 1, 6);
    }

    @Test
    void aGoodSuffixShiftIsTheLeastThatCouldMatch() {
        for (Word pattern : Samples.WORDS) {
            int[] expected = IntStream.range(0, pattern.length())
                    .map(j -> IntStream.iterate(1, s -> s + 1)
                            .filter(s -> couldMatch(pattern, j, s))
                            .findFirst()
                            .orElseThrow())
                    .toArray();
            assertThat(ShiftTables.goodSuffix(pattern)).as("%s", pattern).isEqualTo(expected);
        }
    }

    @Test
    void theBadCharacterTablesFindTheLastPlaceOfASymbol() {
        Samples.pairs(1, 8, 3, (pattern, alphabet) -> {
            int m = pattern.length();
            int[] last = alphabet.symbols()
                    .map(c -> IntStream.range(0, m)
                            .filter(j -> pattern.at(j) == c)
                            .max()
                            .orElse(-1))
                    .toArray();
            int[] shift = alphabet.symbols()
                    .map(c -> IntStream.range(1, m)
                            .filter(s -> pattern.at(m - 1 - s) == c)
                            .min()
                            .orElse(m))
                    .toArray();
            assertThat(ShiftTables.lastOccurrence(pattern, alphabet)).isEqualTo(last);
            assertThat(ShiftTables.horspool(pattern, alphabet)).isEqualTo(shift);
        });
    }

    private static boolean couldMatch(Word pattern, int mismatch, int shift) {
        return IntStream.range(Math.max(mismatch, shift), pattern.length())
                .allMatch(k -> (pattern.at(k - shift) == pattern.at(k)) == (k != mismatch));
    }
}

package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BordersTest {

    @Test
    void theTablesHoldTheLongestBorderAndTheLongestStrictOne() {
        for (Word word : Samples.WORDS) {
            int[] longest = IntStream.rangeClosed(0, word.length())
                    .map(i -> first(borders(word.prefix(i))))
                    .toArray();
            int[] strict = IntStream.rangeClosed(0, word.length())
                    .map(i -> first(strict(word, i)))
                    .toArray();
            assertThat(Borders.morrisPratt(word)).as("%s", word).isEqualTo(longest);
            assertThat(Borders.prefixFunction(word)).isEqualTo(Arrays.copyOfRange(longest, 1, longest.length));
            assertThat(Borders.knuthMorrisPratt(word)).as("%s", word).isEqualTo(strict);
        }
    }

    @Test
    void listsEveryBorderAndEveryStrictOne() {
        for (Word word : Samples.WORDS) {
            assertThat(Borders.chain(word)).as("%s", word).isEqualTo(borders(word));
            for (int i = 0; i <= word.length(); i++) {
                assertThat(Borders.strict(word, i)).as("%s", word).isEqualTo(strict(word, i));
            }
        }
    }

    @Test
    void triesBordersUntilOneExtends() {
        for (Word word : Samples.WORDS) {
            List<List<Integer>> expected = IntStream.range(0, word.length())
                    .mapToObj(i -> borders(word.prefix(i)).stream()
                            .filter(k -> k + 1 >= first(borders(word.prefix(i + 1))))
                            .toList())
                    .toList();
            assertThat(Borders.fallbacks(word)).as("%s", word).isEqualTo(expected);
        }
    }

    @Test
    void aZValueIsTheLongestPrefixThatStartsThere() {
        for (Word word : Samples.WORDS) {
            int[] expected = IntStream.range(0, word.length())
                    .map(i -> IntStream.rangeClosed(0, word.length() - i)
                            .filter(k -> word.sub(i, i + k).equals(word.prefix(k)))
                            .max()
                            .orElseThrow())
                    .toArray();
            assertThat(ZValues.of(word)).as("%s", word).isEqualTo(expected);
        }
    }

    private static List<Integer> borders(Word word) {
        return IntStream.iterate(word.length() - 1, k -> k >= 0, k -> k - 1)
                .filter(k -> word.prefix(k).equals(word.suffix(k)))
                .boxed()
                .toList();
    }

    private static List<Integer> strict(Word word, int length) {
        List<Integer> borders = new ArrayList<>(borders(word.prefix(length)));
        if (length < word.length()) {
            borders.removeIf(k -> borders(word.prefix(length + 1)).contains(k + 1));
        }
        return borders;
    }

    private static int first(List<Integer> borders) {
        return borders.isEmpty() ? -1 : borders.get(0);
    }
}

package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistinctTest {

    @Test
    void agreesWithListingThemAll() {
        for (Word word : Samples.all(Samples.SYMBOLS, 6)) {
            Set<Word> substrings = Samples.substrings(word);
            assertThat(Distinct.substringCount(word)).as("%s", word).isEqualTo(substrings.size());
            assertThat(Distinct.subsequenceCount(word))
                    .as("%s", word)
                    .isEqualTo(Samples.subsequences(word).size());
            substrings.remove(Word.EMPTY);
            assertThat(Distinct.substrings(word)).containsExactlyInAnyOrderElementsOf(substrings);
        }
    }

    @Test
    void listsShortSubstringsFirst() {
        assertThat(Distinct.substrings(Word.of("bab"))).hasToString("[a, b, ab, ba, bab]");
    }

    @Test
    void countsMoreSubsequencesThanALongHolds() {
        Word hundredSymbols = Word.ofSymbols(IntStream.range(0, 100).toArray());
        assertThat(Distinct.subsequenceCount(hundredSymbols)).isEqualTo(BigInteger.TWO.pow(100));
    }
}

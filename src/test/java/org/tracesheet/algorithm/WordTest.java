package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import org.junit.jupiter.api.Test;

class WordTest {

    @Test
    void countsSymbolsAsAReaderDoes() {
        assertThat(Word.of("😀a😀").length()).isEqualTo(3);
        assertThat(Word.of("\u1100\u1161나가")).isEqualTo(Word.of("가나가")).hasSameHashCodeAs(Word.of("가나가"));
        assertThat(Word.of("😀a😀").suffix(2)).hasToString("a😀");
    }

    @Test
    void neverJoinsSymbolsThatWereGivenApart() {
        assertThat(Word.ofSymbols('e', 0x301).length()).isEqualTo(2);
        assertThat(Word.of("e").plus(Word.ofSymbols(0x301)).length()).isEqualTo(2);
    }

    @Test
    void ordersByCodePointAndNotByUtf16Unit() {
        assertThat(Word.of("😀ａa😀").alphabet()).hasToString("aａ😀");
        assertThat(Word.of("ａ")).isLessThan(Word.of("😀")).isLessThan(Word.of("ａa"));
    }

    @Test
    void doesNotShareTheCallersArray() {
        int[] symbols = {'a'};
        Word word = Word.ofSymbols(symbols);
        symbols[0] = 'b';
        assertThat(word).hasToString("a");
    }

    @Test
    void refusesWhatIsOutOfRange() {
        Word word = Word.of("ab");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> word.at(2));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> word.prefix(3));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> word.suffix(3));
        assertThatIllegalArgumentException().isThrownBy(() -> Word.ofSymbols(-1));
    }

    @Test
    void findsExactlyItsSubstringsAndSubsequences() {
        Samples.pairs(0, 7, 4, (word, other) -> {
            assertThat(word.contains(other)).isEqualTo(Samples.substrings(word).contains(other));
            assertThat(word.hasSubsequence(other))
                    .isEqualTo(Samples.subsequences(word).contains(other));
        });
    }

    @Test
    void itsHashDependsOnItsSymbolsAndTheirOrder() {
        assertThat(Word.of("ab")).hasSameHashCodeAs(Word.ofSymbols('a', 'b')).doesNotHaveSameHashCodeAs(Word.of("ba"));
    }
}

package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommonPartsTest {

    @Test
    void findsALongestCommonSubstring() {
        Samples.pairs(0, 6, 6, (first, second) -> {
            CommonSubstring common = CommonSubstring.of(first, second);
            assertThat(common.length()).isEqualTo(longest(Samples.substrings(first), Samples.substrings(second)));
            assertThat(Samples.steps(common.path())).isEqualTo("M".repeat(common.length()));
            Position end = common.path().get(common.length());
            assertThat(common.witness())
                    .isEqualTo(first.prefix(end.row()).suffix(common.length()))
                    .isEqualTo(second.prefix(end.column()).suffix(common.length()));
            for (int i = 0; i <= first.length(); i++) {
                for (int j = 0; j <= second.length(); j++) {
                    assertThat(common.matrix()[i][j])
                            .isEqualTo(longest(suffixes(first.prefix(i)), suffixes(second.prefix(j))));
                }
            }
        });
    }

    @Test
    void findsALongestCommonSubsequence() {
        Samples.pairs(0, 5, 5, (first, second) -> {
            CommonSubsequence common = CommonSubsequence.of(first, second);
            assertThat(common.length()).isEqualTo(longest(Samples.subsequences(first), Samples.subsequences(second)));
            assertThat(common.witness()).isIn(Samples.subsequences(first)).isIn(Samples.subsequences(second));
            assertThat(common.witness().length()).isEqualTo(common.length());
            assertThat(common.path()).endsWith(new Position(first.length(), second.length()));
            assertThat(Samples.steps(common.path()).replaceAll("[EI]", "")).hasSize(common.length());
            for (int i = 0; i <= first.length(); i++) {
                for (int j = 0; j <= second.length(); j++) {
                    assertThat(common.matrix()[i][j])
                            .isEqualTo(longest(
                                    Samples.subsequences(first.prefix(i)), Samples.subsequences(second.prefix(j))));
                }
            }
        });
    }

    @Test
    void changingAReturnedMatrixChangesNothing() {
        CommonSubsequence common = CommonSubsequence.of(Word.of("a"), Word.of("a"));
        common.matrix()[1][1] = 9;
        assertThat(common.length()).isOne();
    }

    @Test
    void aTieGoesToWhatComesFirstInTheFirstWord() {
        assertThat(CommonSubstring.of(Word.of("ab"), Word.of("ba")).witness()).hasToString("a");
        assertThat(CommonSubsequence.of(Word.of("ab"), Word.of("ba")).witness()).hasToString("a");
    }

    private static Set<Word> suffixes(Word word) {
        return IntStream.rangeClosed(0, word.length()).mapToObj(word::suffix).collect(Collectors.toSet());
    }

    private static int longest(Set<Word> some, Set<Word> others) {
        return some.stream()
                .filter(others::contains)
                .mapToInt(Word::length)
                .max()
                .orElseThrow();
    }
}

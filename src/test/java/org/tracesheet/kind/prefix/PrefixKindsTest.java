package org.tracesheet.kind.prefix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.kind.FixedProblem;

class PrefixKindsTest {

    /** The lengths of a word's borders, longest first. */
    private static List<Integer> borders(String word) {
        return IntStream.iterate(word.length() - 1, k -> k >= 0, k -> k - 1)
                .filter(k -> word.endsWith(word.substring(0, k)))
                .boxed()
                .toList();
    }

    @Test
    void chainsTriesAndZValuesFollowTheirDefinitions() {
        for (String word : FixedProblem.words("ab", 2, 8)) {
            int last = word.length() - 1;
            assertThat(FixedProblem.of("border-chain", "'pattern':'%sb','length':%s", word, last + 1)
                            .numbers("chain"))
                    .isEqualTo(borders(word));
            int grown = borders(word).get(0) - 1;
            assertThat(FixedProblem.of("prefix-function-trace", "'pattern':'%s'", word)
                            .key("fallbacks")
                            .get(last))
                    .isEqualTo(borders(word.substring(0, last)).stream()
                            .filter(k -> k >= grown)
                            .map(String::valueOf)
                            .collect(Collectors.joining(",", "[", "]")));
            assertThat(FixedProblem.of("z-values", "'word':'%s'", word).numbers("table"))
                    .isEqualTo(IntStream.rangeClosed(0, last)
                            .mapToObj(i -> (int) IntStream.rangeClosed(1, word.length())
                                    .filter(k -> word.startsWith(word.substring(0, k), i))
                                    .count())
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"pi,0", "pi,1", "z,0", "z,1"})
    void joiningFindsEveryOccurrenceEvenWhenTheTextHoldsTheUsualMarker(String method, int base) {
        for (String text : FixedProblem.words("a#", 1, 6)) {
            FixedProblem asked = FixedProblem.of(
                    "concatenation-search",
                    "'pattern':'a#a','text':'%s','method':'%s','index-base':%s",
                    text,
                    method,
                    base);
            assertThat(asked.numbers("shifts"))
                    .isEqualTo(IntStream.range(0, text.length())
                            .filter(s -> text.startsWith("a#a", s))
                            .mapToObj(s -> s + base)
                            .toList());
            assertThat(asked.problem()
                            .mark(asked.problem().readJson(asked.problem().key()))
                            .isPerfect())
                    .isTrue();
        }
    }

    @Test
    void aChainGoesOnFromAWrongLink() {
        FixedProblem asked = FixedProblem.of("border-chain", "'pattern':'abacabacaba','length':11");
        assertThat(asked.marks("chain", "'chain':[6,2,0]")).containsExactly("wrong", "carried", "carried");
        assertThat(asked.remarks("'chain':[7,3]")).contains("stops too soon");
        assertThat(asked.remarks("'chain':[7,3,1,0,0]")).contains("stopped after item 4");
        assertThat(asked.grade("'chain':[1,0]").score()).isZero();
    }

    @Test
    void triesFollowTheStudentsOwnEarlierTries() {
        assertThat(FixedProblem.of("prefix-function-trace", "'pattern':'aabab'")
                        .marks("fallbacks", "'fallbacks':[null,[0],[1,0],[1,0],[1,0]]"))
                .containsExactly("blank", "correct", "correct", "wrong", "correct");
        assertThat(FixedProblem.of("prefix-function-trace", "'pattern':'ababc'")
                        .marks("fallbacks", "'fallbacks':[[],[0],[0],[0],[0]]"))
                .containsExactly("correct", "correct", "correct", "wrong", "carried");
    }

    @Test
    void aSlipWrittenInItsBoxAndInTheTableCostsOnce() {
        FixedProblem trace = FixedProblem.of("prefix-function-trace", "'pattern':'abaab'");
        String answer = "'fallbacks':[[],[0],[0],[1],[0]],'table':[0,0,1,0,0]";
        assertThat(trace.marks("fallbacks", answer)).containsOnlyOnce("wrong");
        assertThat(trace.marks("table", answer)).containsExactly("correct", "correct", "correct", "carried", "carried");
    }

    @Test
    void aCopiedZValueAndAShiftReadOffAWrongTableAreCarried() {
        assertThat(FixedProblem.of("z-values", "'word':'abcdabcd'").marks("table", "'table':[8,1,0,0,4,1,0,0]"))
                .containsExactly("correct", "wrong", "correct", "correct", "correct", "carried", "correct", "correct");
        assertThat(FixedProblem.of("concatenation-search", "'pattern':'ab','text':'abaaab'")
                        .marks("shifts", "'table':[0,0,0,1,2,1,2,1,2],'shifts':[0,2,4]"))
                .containsExactly("correct", "carried", "correct");
    }
}

package org.tracesheet.kind.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.kind.FixedProblem;

class WordKindsTest {

    private static List<Integer> periods(String word) {
        return IntStream.rangeClosed(1, word.length())
                .filter(p -> word.startsWith(word.substring(p)))
                .boxed()
                .toList();
    }

    private static Set<String> subsequences(String word) {
        Set<String> found = new HashSet<>(Set.of(""));
        word.chars().forEach(symbol -> List.copyOf(found).forEach(start -> found.add(start + (char) symbol)));
        return found;
    }

    @Test
    void substringsAndSubsequencesAreThoseFoundByListingThemAll() {
        List<String> candidates = FixedProblem.words("ab", 2, 3);
        for (String word : FixedProblem.words("abc", 1, 5)) {
            Set<String> all = subsequences(word);
            List<String> whole = all.stream()
                    .filter(item -> !item.isEmpty() && word.contains(item))
                    .toList();
            FixedProblem asked = FixedProblem.of("substrings", "'word':'%s'", word);
            assertThat(asked.key("substrings")).containsExactlyInAnyOrderElementsOf(whole);
            assertThat(asked.numbers("substring-count")).containsExactly(whole.size() + 1);
            assertThat(asked.numbers("subsequence-count")).containsExactly(all.size());
            assertThat(FixedProblem.of(
                                    "substring-or-subsequence",
                                    "'word':'%s','candidates':%s",
                                    word,
                                    Json.array(candidates, Json::of))
                            .key("classes"))
                    .isEqualTo(candidates.stream()
                            .map(item ->
                                    whole.contains(item) ? "substring" : all.contains(item) ? "subsequence" : "neither")
                            .toList());
        }
    }

    @Test
    void aCountTooLargeToListIsMarkedExactly() {
        String word = IntStream.range(0, 64)
                .mapToObj(i -> Character.toString('一' + i))
                .collect(Collectors.joining());
        FixedProblem asked = FixedProblem.of("substrings", "'word':'%s'", word);
        assertThat(asked.accepts("'subsequence-count':'18446744073709551616'")).isTrue();
        assertThat(asked.grade("'subsequence-count':18446744073709551615").mistakes())
                .containsExactly("forgets-empty-word");
    }

    @Test
    void bordersAndPeriodsFollowTheirDefinitions() {
        for (String word : FixedProblem.words("ab", 1, 8)) {
            int n = word.length();
            assertThat(FixedProblem.of("periods", "'word':'%s'", word).numbers("periods"))
                    .isEqualTo(periods(word));
            assertThat(FixedProblem.of("borders", "'word':'%s'", word).key("borders"))
                    .isEqualTo(periods(word).stream()
                            .filter(p -> p < n)
                            .map(word::substring)
                            .toList());
            List<Integer> interrupted = periods(word).stream()
                    .filter(p -> !periods(word + "a").contains(p))
                    .toList();
            FixedProblem strict = FixedProblem.of("strict-borders", "'pattern':'%sa','length':%s", word, n);
            assertThat(strict.numbers("periods")).isEqualTo(interrupted);
            assertThat(strict.numbers("borders"))
                    .isEqualTo(interrupted.stream().map(p -> n - p).toList());
            assertThat(FixedProblem.of("overlap", "'text':'%s','pattern':'abaab'", word)
                            .numbers("length"))
                    .containsExactly(IntStream.rangeClosed(0, 5)
                            .filter(k -> word.endsWith("abaab".substring(0, k)))
                            .max()
                            .orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({"3,5,1,7", "4,6,2,8", "5,2,1,6"})
    void everyExtremalWordAndNoOtherIsAWitness(int p, int q, int gcd, int threshold) {
        FixedProblem asked = FixedProblem.of("fine-wilf", "'p':%s,'q':%s", p, q);
        assertThat(asked.numbers("threshold")).containsExactly(threshold);
        for (String word : FixedProblem.words("xy", threshold - 2, threshold)) {
            List<Integer> own = periods(word);
            assertThat(asked.accepts("'witness':'%s'", word))
                    .as(word)
                    .isEqualTo(
                            word.length() == threshold - 1 && own.contains(p) && own.contains(q) && !own.contains(gcd));
        }
    }

    @Test
    void noWitnessIsAskedForWhenOnePeriodDividesTheOther() {
        assertThat(FixedProblem.of("fine-wilf", "'p':3,'q':6").problem().key().propertyNames())
                .containsExactly("threshold");
    }

    @Test
    void anEmptyBorderIsNeitherNeededNorWrongAndWordsMayHoldSpaces() {
        assertThat(FixedProblem.of("borders", "'word':'a ba b'").accepts("'borders':'ε, a␣b', 'longest':'A B'"))
                .isTrue();
    }

    @Test
    void errorsCarryBetweenParts() {
        assertThat(FixedProblem.of("substrings", "'word':'aba'")
                        .marks("substring-count", "'substrings':'a b ab aba','substring-count':5"))
                .containsExactly("carried");
        assertThat(FixedProblem.of("strict-borders", "'pattern':'abacabacabacc','length':11")
                        .marks("periods", "'borders':[7,3,1,0],'periods':[4,8,10,11]"))
                .containsExactly("carried", "carried", "correct", "correct");
    }
}

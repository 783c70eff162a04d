package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracesTest {

    private static final Word AB = Word.of("ab");

    @ParameterizedTest
    @CsvSource({
        "ababaca,ababaababaca,false,[0 2 4 5],[6 1 1 7],15,[5],4",
        "9487,947892879487,false,[0 2 3 4 5 6 7 8],[3 1 1 2 1 1 1 4],14,[8],2",
        "abababc,abcababacabababc,false,[0 2 3 5 7 8 9],[3 1 6 1 1 1 7],20,[9],4",
        "abcbcab,abcabbcabcbcababababcbcab,false,[0 3 5 6 7 12 14 16 18],[4 3 1 1 7 1 3 3 7],30,[7 18],2",
        "ababaca,bacbabababacaca,false,[0 1 2 3 4 6 12 13 14],[1 2 1 1 6 4 1 1 1],18,[6],2",
        "abxyabxz,xabxyabxyabxz,false,[0 1 5],[1 8 5],14,[5],2",
        "abacabacab,ababacabadab,false,[0 2 6 8 9 10],[4 7 1 1 1 2],16,[],4",
        "abacabacab,ababacabadab,true,[0 2 8 9 10],[4 7 1 1 2],15,[],3",
    })
    void reproducesTheWorkedExamples(
            String p, String t, boolean strict, String shifts, String compared, int total, String matches, int delay) {
        Word pattern = Word.of(p);
        int[] next = strict ? Borders.knuthMorrisPratt(pattern) : Borders.morrisPratt(pattern);
        Trace trace = Traces.morrisPratt(pattern, Word.of(t), next, Stop.END_OF_TEXT);
        assertThat(trace.shifts()).hasToString(shifts.replace(" ", ", "));
        assertThat(trace.compared()).hasToString(compared.replace(" ", ", "));
        assertThat(trace.comparisons()).isEqualTo(total);
        assertThat(trace.matches()).hasToString(matches.replace(" ", ", "));
        assertThat(trace.delay()).isEqualTo(delay);
    }

    @Test
    void naiveSearchComparesUpToTheFirstMismatch() {
        Trace trace = Traces.naive(Word.of("ABRA"), Word.of("ABACADABRAC"), Stop.FIRST_MATCH);
        assertThat(trace.compared()).containsExactly(3, 1, 2, 1, 2, 1, 4);
        assertThat(trace.comparisons()).isEqualTo(14);
        assertThat(trace.matches()).containsExactly(6);
        assertThat(Traces.naive(Word.of("aaa"), Word.of("aaaa"), Stop.END_OF_TEXT)
                        .compared())
                .containsExactly(3, 3, 2, 1);
    }

    @Test
    void boyerMooreComparesFromTheRightAndTakesTheLargerShift() {
        Trace trace = Traces.boyerMoore(Word.of("GCAGAGAG"), Word.of("GCATCGCAGAGAGTATACAGTACG"), Stop.LAST_SHIFT);
        assertThat(trace.shifts()).containsExactly(0, 1, 5, 12, 16);
        assertThat(trace.compared()).containsExactly(1, 3, 8, 3, 2);
        assertThat(trace.rows().get(1).positions()).containsExactly(8, 7, 6);
        assertThat(Traces.boyerMoore(Word.of("abc"), Word.of("xxxxxx"), Stop.LAST_SHIFT)
                        .shifts())
                .containsExactly(0, 3);
    }

    @Test
    void everySearchFindsTheOccurrencesAndStopsWhereItIsTold() {
        Samples.pairs(1, 5, 20, (pattern, text) -> {
            List<Integer> all = Samples.occurrences(pattern, text);
            int lastShift = text.length() - pattern.length();
            for (int k = 0; k < 4; k++) {
                Trace whole = searches(pattern, text, Stop.END_OF_TEXT).get(k);
                Trace first = searches(pattern, text, Stop.FIRST_MATCH).get(k);
                assertThat(whole.matches()).isEqualTo(all);
                assertThat(whole.compared()).doesNotContain(0);
                assertThat(searches(pattern, text, Stop.LAST_SHIFT).get(k)).isEqualTo(upTo(whole, lastShift));
                int withoutAMatch = k < 2 ? text.length() : lastShift;
                assertThat(first).isEqualTo(upTo(whole, all.isEmpty() ? withoutAMatch : all.get(0)));
            }
        });
    }

    @Test
    void morrisPrattComparesWhatTheTextbookLoopCompares() {
        Random random = new Random(1970);
        Samples.pairs(1, 6, 20, (pattern, text) -> {
            int[] next = IntStream.rangeClosed(0, pattern.length())
                    .map(j -> random.nextInt(-1, j))
                    .toArray();
            List<List<Integer>> expected = new ArrayList<>();
            int j = 0;
            for (int i = 0; i < text.length(); i++, j++) {
                for (j = j == pattern.length() ? next[j] : j; j >= 0; j = next[j]) {
                    expected.add(List.of(i - j, i));
                    if (pattern.at(j) == text.at(i)) {
                        break;
                    }
                }
            }
            Trace trace = Traces.morrisPratt(pattern, text, next, Stop.END_OF_TEXT);
            assertThat(trace.rows().stream()
                            .flatMap(row -> row.positions().stream().map(i -> List.of(row.shift(), i)))
                            .toList())
                    .isEqualTo(expected);
        });
    }

    @Test
    void boyerMooreFollowsAWrongTable() {
        Trace trace = Traces.boyerMoore(AB, Word.of("aab"), AB, new int[] {-1, 1}, new int[] {2, 1}, Stop.LAST_SHIFT);
        assertThat(trace.matches()).isEmpty();
    }

    @Test
    void refusesWhatWouldNeverMoveThePattern() {
        assertThatIllegalArgumentException().isThrownBy(() -> Traces.naive(Word.EMPTY, AB, Stop.LAST_SHIFT));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.morrisPratt(AB, AB, new int[] {-1, 1, 0}, Stop.LAST_SHIFT))
                .withMessage("next[1] must be from -1 to 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.morrisPratt(AB, AB, new int[] {-1, 0}, Stop.LAST_SHIFT))
                .withMessage("next must have 3 values, not 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.boyerMoore(AB, AB, AB, new int[] {0, 1}, new int[] {0, 1}, Stop.LAST_SHIFT))
                .withMessage("goodSuffix[0] must be from 1 to 2");
    }

    @Test
    void refusesAnEmptyPatternAndTablesThatDoNotFit() {
        int[] good = {2, 1};
        int[] last = {0, 1};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.morrisPratt(Word.EMPTY, AB, new int[] {-1}, Stop.LAST_SHIFT))
                .withMessage("A trace needs a pattern of at least one symbol");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.boyerMoore(Word.EMPTY, AB, Stop.LAST_SHIFT))
                .withMessage("A trace needs a pattern of at least one symbol");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.boyerMoore(AB, AB, AB, new int[] {0}, good, Stop.LAST_SHIFT))
                .withMessage("last must have 2 values, not 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.boyerMoore(AB, AB, AB, last, new int[] {1}, Stop.LAST_SHIFT))
                .withMessage("goodSuffix must have 2 values, not 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traces.boyerMoore(AB, AB, AB, new int[] {0, 2}, good, Stop.LAST_SHIFT))
                .withMessage("last[1] must be from -1 to 1");
    }

    private static List<Trace> searches(Word pattern, Word text, Stop stop) {
        return List.of(
                Traces.morrisPratt(pattern, text, Borders.morrisPratt(pattern), stop),
                Traces.morrisPratt(pattern, text, Borders.knuthMorrisPratt(pattern), stop),
                Traces.naive(pattern, text, stop),
                Traces.boyerMoore(pattern, text, stop));
    }

    private static Trace upTo(Trace trace, int shift) {
        return new Trace(
                trace.rows().stream().filter(row -> row.shift() <= shift).toList());
    }
}

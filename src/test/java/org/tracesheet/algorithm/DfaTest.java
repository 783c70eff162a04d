package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DfaTest {

    private static final Word AB = Word.of("ab");

    @Test
    void findsTheFirstOfTheShortestTextsThatTellTwoAutomataApart() {
        Random random = new Random(1956);
        // Automata of 4 states each that differ at all differ on a text of at most 4 + 4 − 2 symbols.
        List<Word> texts = Samples.all(AB, 6);
        for (int trial = 0; trial < 1000; trial++) {
            int[][] table = {
                random.ints(4, 0, 4).toArray(), random.ints(4, 0, 4).toArray()
            };
            int start = random.nextInt(4);
            Dfa one = Dfa.of(AB, table, start, Set.of(3));
            table[random.nextInt(2)][random.nextInt(4)] = random.nextInt(4);
            Dfa other = Dfa.of(Word.of("ba"), new int[][] {table[1], table[0]}, start, Set.of(random.nextInt(2, 4)));
            Optional<Word> expected = texts.stream()
                    .filter(text -> one.accepts(text) != other.accepts(text))
                    .findFirst();
            assertThat(one.shortestDifference(other)).isEqualTo(expected);
            assertThat(other.shortestDifference(one)).isEqualTo(expected);
        }
    }

    @Test
    void aMatchingAutomatonAcceptsTheTextsThatEndInItsPattern() {
        Dfa dfa = Dfa.of(AB, MatchingAutomaton.of(Word.of("aabab")).table(AB), 0, Set.of(5));
        for (Word text : Samples.all(AB, 8)) {
            assertThat(dfa.accepts(text)).isEqualTo(text.toString().endsWith("aabab"));
        }
    }

    @Test
    void refusesMissingStatesAndForeignSymbols() {
        Dfa dfa = Dfa.of(AB, new int[][] {{0}, {0}}, 0, Set.of());
        Dfa unary = Dfa.of(Word.of("a"), new int[][] {{0}}, 0, Set.of());
        assertThatIllegalArgumentException().isThrownBy(() -> Dfa.of(AB, new int[][] {{0}, {1}}, 0, Set.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Dfa.of(AB, new int[][] {{0}}, 0, Set.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> dfa.accepts(Word.of("c")));
        assertThatIllegalArgumentException().isThrownBy(() -> dfa.shortestDifference(unary));
    }

    @Test
    void refusesAStartOrAnAcceptingStateThatTheTableLacks() {
        int[][] table = {{0}, {0}};
        assertThatIllegalArgumentException().isThrownBy(() -> Dfa.of(AB, table, 1, Set.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Dfa.of(AB, table, 0, Set.of(1)));
    }
}

package org.tracesheet.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {

    @Test
    void findsEveryOccurrenceAndTheOverlap() {
        Samples.pairs(0, 5, 20, (pattern, text) -> {
            assertThat(Search.shifts(pattern, text)).isEqualTo(Samples.occurrences(pattern, text));
            assertThat(Search.overlap(pattern, text)).isEqualTo(overlap(pattern, text));
        });
    }

    @Test
    void theAutomatonsStateIsTheOverlapWithWhatItHasRead() {
        Samples.pairs(0, 6, 20, (pattern, text) -> {
            MatchingAutomaton automaton = MatchingAutomaton.of(pattern);
            assertThat(automaton.run(text))
                    .isEqualTo(IntStream.rangeClosed(1, text.length())
                            .map(i -> overlap(pattern, text.prefix(i)))
                            .toArray());
            assertThat(automaton.restartStates())
                    .isEqualTo(IntStream.rangeClosed(1, pattern.length())
                            .map(j -> overlap(pattern, pattern.sub(1, j)))
                            .toArray());
        });
    }

    @Test
    void theTableAndTheBackwardArcsFollowTheDefinition() {
        for (Word pattern : Samples.all(Samples.SYMBOLS, 6)) {
            int[][] table = new int[3][pattern.length() + 1];
            List<MatchingAutomaton.Arc> backward = new ArrayList<>();
            for (int state = 0; state <= pattern.length(); state++) {
                for (int c = 0; c < 3; c++) {
                    int to = overlap(pattern, pattern.prefix(state).plus(Samples.SYMBOLS.symbol(c)));
                    table[c][state] = to;
                    if (to != 0 && to != state + 1) {
                        backward.add(new MatchingAutomaton.Arc(state, Samples.SYMBOLS.at(c), to));
                    }
                }
            }
            assertThat(MatchingAutomaton.of(pattern).table(Samples.SYMBOLS))
                    .as("%s", pattern)
                    .isEqualTo(table);
            assertThat(MatchingAutomaton.of(pattern).backwardArcs()).isEqualTo(backward);
        }
    }

    private static int overlap(Word pattern, Word text) {
        return IntStream.rangeClosed(0, Math.min(pattern.length(), text.length()))
                .filter(k -> pattern.prefix(k).equals(text.suffix(k)))
                .max()
                .orElseThrow();
    }
}

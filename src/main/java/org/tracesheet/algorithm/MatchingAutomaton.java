package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The string-matching automaton of a pattern. Its state, 0..m, is the length of the longest prefix of the pattern
 * that ends the text read so far; m accepts.
 *
 * <p>Only the arcs that do not lead to state 0 are stored. Simon showed that there are at most 2m, so building takes
 * O(m) time and space whatever the alphabet, and a step takes constant time.
 */
public final class MatchingAutomaton {

    /** Reading {@code symbol} in state {@code from} leads to state {@code to}. */
    public record Arc(int from, int symbol, int to) {}

    private final Word pattern;
    private final List<Map<Integer, Integer>> arcs = new ArrayList<>();

    private MatchingAutomaton(Word pattern) {
        this.pattern = pattern;
        int[] restart = Borders.morrisPratt(pattern);
        for (int state = 0; state <= pattern.length(); state++) {
            // On a mismatch a state does what its restart state does.
            Map<Integer, Integer> out = new HashMap<>(state == 0 ? Map.of() : arcs.get(restart[state]));
            if (state < pattern.length()) {
                out.put(pattern.at(state), state + 1);
            }
            arcs.add(out);
        }
    }

    public static MatchingAutomaton of(Word pattern) {
        return new MatchingAutomaton(pattern);
    }

    /** The transition function δ. A symbol that is not in the pattern leads to state 0. */
    public int next(int state, int symbol) {
        return arcs.get(state).getOrDefault(symbol, 0);
    }

    /** The transition table: a row for each symbol of the alphabet, in its order, and a column for each state. */
    public int[][] table(Word alphabet) {
        return alphabet.symbols()
                .mapToObj(symbol -> IntStream.rangeClosed(0, pattern.length())
                        .map(state -> next(state, symbol))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The state after each symbol of the text, starting from state 0: n values. */
    public int[] run(Word text) {
        int[] states = new int[text.length()];
        int state = 0;
        for (int i = 0; i < text.length(); i++) {
            state = next(state, text.at(i));
            states[i] = state;
        }
        return states;
    }

    /** For j = 1..m, the state X that is reached on P[1..j−1]. These m values are the prefix function. */
    public int[] restartStates() {
        return Borders.prefixFunction(pattern);
    }

    /** The arcs that neither advance nor reach state 0, by state and then by symbol. There are at most m. */
    public List<Arc> backwardArcs() {
        List<Arc> backward = new ArrayList<>();
        for (int state = 0; state <= pattern.length(); state++) {
            for (int symbol : arcs.get(state).keySet().stream().sorted().toList()) {
                if (next(state, symbol) <= state) {
                    backward.add(new Arc(state, symbol, next(state, symbol)));
                }
            }
        }
        return List.copyOf(backward);
    }
}

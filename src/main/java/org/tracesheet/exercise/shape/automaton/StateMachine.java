package org.tracesheet.exercise.shape.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.Dfa;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Diagram;

/** The key's automaton or a student's. It starts in state 0, and every arc that is not drawn leads there. */
public final class StateMachine {

    private final Word alphabet;
    private final int[][] table;
    private final Set<Integer> accepting;

    /** The table has a row for each symbol and a column for each state. */
    StateMachine(Word alphabet, int states, IntBinaryOperator byRowAndState, Set<Integer> accepting) {
        this.alphabet = alphabet;
        this.accepting = Set.copyOf(accepting);
        this.table = new int[alphabet.length()][states];
        for (int row = 0; row < table.length; row++) {
            for (int state = 0; state < states; state++) {
                table[row][state] = byRowAndState.applyAsInt(row, state);
            }
        }
    }

    public int states() {
        return table[0].length;
    }

    /** Draws the first {@code states} states. */
    public Diagram diagram(int states) {
        return Diagram.of(states, accepting, alphabet, this::next);
    }

    /** The highest state that an arc leaves or reaches, or that accepts. */
    public int highestUsed() {
        int highest = accepting.stream().mapToInt(Integer::intValue).max().orElse(0);
        for (int[] row : table) {
            for (int state = 0; state < row.length; state++) {
                highest = row[state] == 0 ? highest : Math.max(highest, Math.max(state, row[state]));
            }
        }
        return highest;
    }

    int at(int row, int state) {
        return table[row][state];
    }

    boolean accepts(int state) {
        return accepting.contains(state);
    }

    /** The state before any symbol, and after each. */
    List<Integer> run(Word text) {
        List<Integer> states = new ArrayList<>(List.of(0));
        text.symbols().forEach(symbol -> states.add(next(states.get(states.size() - 1), symbol)));
        return states;
    }

    Optional<Word> shortestDifference(StateMachine other) {
        return dfa().shortestDifference(other.dfa());
    }

    /**
     * For each of this automaton's states, the one that the other is in after the shortest text that leads there. If
     * that pairs two states with one, the other is too far off to tell, and each state stands for itself.
     */
    List<Integer> counterparts(StateMachine other) {
        Map<Integer, Integer> paired = new TreeMap<>(Map.of(0, 0));
        Queue<Integer> queue = new ArrayDeque<>(List.of(0));
        while (!queue.isEmpty()) {
            int state = queue.remove();
            for (int row = 0; row < table.length; row++) {
                if (paired.putIfAbsent(at(row, state), other.at(row, paired.getOrDefault(state, 0))) == null) {
                    queue.add(at(row, state));
                }
            }
        }
        return Set.copyOf(paired.values()).size() == states()
                ? List.copyOf(paired.values())
                : IntStream.range(0, states()).boxed().toList();
    }

    private int next(int state, int symbol) {
        return table[alphabet.indexOf(symbol)][state];
    }

    private Dfa dfa() {
        return Dfa.of(alphabet, table, 0, accepting);
    }
}

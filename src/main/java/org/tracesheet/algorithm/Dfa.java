package org.tracesheet.algorithm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A complete deterministic finite automaton, with states numbered from 0. */
public final class Dfa {

    private record States(int mine, int theirs) {}

    private record Visit(
            States states, int symbol, @Nullable Visit previous) {

        Word text() {
            List<Integer> backwards = new ArrayList<>();
            Visit visit = this;
            while (visit.previous != null) {
                backwards.add(visit.symbol);
                visit = visit.previous;
            }
            return Word.ofList(backwards).reversed();
        }
    }

    private final Word alphabet;
    private final int[][] table;
    private final int start;
    private final Set<Integer> accepting;

    private Dfa(Word alphabet, int[][] table, int start, Set<Integer> accepting) {
        this.alphabet = alphabet;
        this.table = Matrix.copy(table);
        this.start = start;
        this.accepting = Set.copyOf(accepting);
    }

    /** The table has a row for each symbol of the alphabet, in its order, and a column for each state. */
    public static Dfa of(Word alphabet, int[][] table, int start, Set<Integer> accepting) {
        if (alphabet.isEmpty() || alphabet.alphabet().length() != alphabet.length()) {
            throw new IllegalArgumentException("The alphabet must have at least one symbol, and none twice");
        }
        if (table.length != alphabet.length() || Arrays.stream(table).anyMatch(row -> row.length != table[0].length)) {
            throw new IllegalArgumentException("The table must have a row for each symbol, all of one length");
        }
        int states = table[0].length;
        requireState(start, states);
        accepting.forEach(state -> requireState(state, states));
        Arrays.stream(table).flatMapToInt(Arrays::stream).forEach(state -> requireState(state, states));
        return new Dfa(alphabet, table, start, accepting);
    }

    /** Whether the text, which must be over the alphabet, leads to an accepting state. */
    public boolean accepts(Word text) {
        return accepting.contains(text.symbols().reduce(start, this::next));
    }

    /**
     * The shortest text that just one of the two automata accepts, and of those the first in dictionary order. There
     * is none when they accept the same language. A breadth-first search of the product: each pair of states is
     * visited at most once.
     */
    public Optional<Word> shortestDifference(Dfa other) {
        Word symbols = alphabet.alphabet();
        if (!symbols.equals(other.alphabet.alphabet())) {
            throw new IllegalArgumentException("The alphabets differ: " + alphabet + " and " + other.alphabet);
        }
        States first = new States(start, other.start);
        Set<States> seen = new HashSet<>(Set.of(first));
        Queue<Visit> queue = new ArrayDeque<>(List.of(new Visit(first, 0, null)));
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            States here = visit.states();
            if (accepting.contains(here.mine()) != other.accepting.contains(here.theirs())) {
                return Optional.of(visit.text());
            }
            for (int symbol : symbols.symbols().toArray()) {
                States there = new States(next(here.mine(), symbol), other.next(here.theirs(), symbol));
                if (seen.add(there)) {
                    queue.add(new Visit(there, symbol, visit));
                }
            }
        }
        return Optional.empty();
    }

    private int next(int state, int symbol) {
        int row = alphabet.indexOf(symbol);
        if (row < 0) {
            throw new IllegalArgumentException(Character.toString(symbol) + " is not in the alphabet " + alphabet);
        }
        return table[row][state];
    }

    private static void requireState(int state, int states) {
        if (state < 0 || state >= states) {
            throw new IllegalArgumentException("There is no state " + state + " in a table of " + states + " states");
        }
    }
}

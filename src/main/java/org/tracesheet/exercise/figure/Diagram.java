package org.tracesheet.exercise.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.tracesheet.algorithm.Word;
import org.tracesheet.language.Text;

/** A state diagram with states 0 to {@code states - 1} in a line. State 0 is the start. */
public record Diagram(int states, Set<Integer> accepting, List<LabelledArc> arcs, Text caption) implements Figure {

    /** An arc taken on any of its symbols. */
    public record LabelledArc(int from, int to, Word symbols) {}

    /** Draws a transition function, leaving out the arcs to state 0 and joining those that run side by side. */
    public static Diagram of(int states, Set<Integer> accepting, Word alphabet, IntBinaryOperator next) {
        List<LabelledArc> arcs = new ArrayList<>();
        for (int from = 0; from < states; from++) {
            Map<Integer, Word> byTarget = new TreeMap<>();
            for (int i = 0; i < alphabet.length(); i++) {
                byTarget.merge(next.applyAsInt(from, alphabet.at(i)), alphabet.symbol(i), Word::plus);
            }
            byTarget.remove(0);
            for (Map.Entry<Integer, Word> target : byTarget.entrySet()) {
                arcs.add(new LabelledArc(from, target.getKey(), target.getValue()));
            }
        }
        return new Diagram(states, accepting, arcs, Text.of("diagram.caption"));
    }

    /** The name by which a step highlights a state. */
    public static String stateSpot(int state) {
        return "state." + state;
    }

    public static String arcSpot(int from, int to) {
        return "arc." + from + "." + to;
    }
}

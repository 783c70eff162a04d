package org.tracesheet.kind.automaton;

import java.util.Arrays;
import java.util.Set;
import org.tracesheet.algorithm.MatchingAutomaton;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.kind.shared.AlphabetParam;
import org.tracesheet.language.Text;

/** A pattern's automaton over an alphabet, as the kinds of this topic draw it and tabulate it. */
record PatternAutomaton(Word pattern, Word alphabet) {

    static final Param<Word> ALPHABET = AlphabetParam.PARAM;

    static PatternAutomaton of(Given given) {
        return new PatternAutomaton(given.get(Params.PATTERN), AlphabetParam.of(given));
    }

    /** Draws a pattern and an alphabet that fit each other, whichever of them the author set. */
    static void draw(Draw draw, int length) {
        Word offered = draw.find(ALPHABET).orElse(RandomWords.ABCDE);
        Word pattern = draw.word(Params.PATTERN, length, offered, RandomWords.onFewSymbols(3, RandomWords::usingAll));
        draw.value(ALPHABET, pattern::alphabet);
    }

    /** The arcs that lead neither to the start nor to the state after it, and do not advance. */
    int longArcs() {
        return (int) MatchingAutomaton.of(pattern).backwardArcs().stream()
                .filter(arc -> arc.to() > 1)
                .count();
    }

    /** The pattern of the tiny example in a note. */
    Word example() {
        return Word.of(pattern.indexOf('x') < 0 ? "xy" : "pq");
    }

    Diagram diagram() {
        return Diagram.of(
                pattern.length() + 1, Set.of(pattern.length()), alphabet, MatchingAutomaton.of(pattern)::next);
    }

    /** The transition table of the first {@code states} states. */
    Grid table(String name, int states) {
        int[][] key = Arrays.stream(MatchingAutomaton.of(pattern).table(alphabet))
                .map(row -> Arrays.copyOf(row, states))
                .toArray(int[][]::new);
        return Grid.matrix(name, Axis.symbols(Text.of("dfa.symbol"), alphabet), key)
                .headed(Axis.numbers(Text.of("dfa.state"), 0, states));
    }
}

package org.tracesheet.kind.automaton;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.tracesheet.algorithm.MatchingAutomaton;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.Rule;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.Text;

/** A pattern's matching automaton over an alphabet: its diagram, and its transition table with the rule behind it. */
record PatternAutomaton(Word pattern, Word alphabet) {

    static PatternAutomaton of(Given given) {
        Word pattern = given.get(Params.PATTERN);
        return new PatternAutomaton(pattern, SharedParams.alphabet(given, pattern, "dfa.outside-alphabet"));
    }

    /** Draws a pattern and an alphabet that fit each other, whichever of them the author set. */
    static void draw(Draw draw, int length) {
        Word offered = draw.find(SharedParams.ALPHABET).orElse(RandomWords.ABCDE);
        Word pattern = draw.word(Params.PATTERN, length, offered, RandomWords.onFewSymbols(3, RandomWords::usingAll));
        draw.value(SharedParams.ALPHABET, pattern::alphabet);
    }

    /** How many backward arcs lead beyond state 1. These are the ones that take thought. */
    int longArcs() {
        return (int) MatchingAutomaton.of(pattern).backwardArcs().stream()
                .filter(arc -> arc.to() > 1)
                .count();
    }

    /** The kind's note on how to draw, with an example automaton for a pattern of two symbols. */
    Text convention(Kind kind) {
        Word example = WordMakers.example("xy", pattern);
        return kind.say("convention", example, example.symbol(0), example.symbol(1));
    }

    Diagram diagram() {
        return Diagram.of(
                pattern.length() + 1, Set.of(pattern.length()), alphabet, MatchingAutomaton.of(pattern)::next);
    }

    /** The transition table of the first {@code states} states, to show as a figure. */
    Grid bareTable(String name, int states) {
        int[][] key = Arrays.stream(MatchingAutomaton.of(pattern).table(alphabet))
                .map(row -> Arrays.copyOf(row, states))
                .toArray(int[][]::new);
        return Grid.matrix(name, Axis.symbols(Text.of("dfa.symbol"), alphabet), key)
                .headed(Axis.numbers(Text.of("dfa.state"), 0, states));
    }

    /** The same table as a part to fill in, with its rule, mistakes and steps. */
    Grid table(String name, int states) {
        Rule rule = copying(this::restartByTable);
        Grid table = bareTable(name, states)
                .headed(Axis.numbers(Text.of("dfa.state-j"), 0, states), Axis.symbols(Text.verbatim("P[j]"), pattern))
                .byColumns()
                .rule(rule)
                .explainedBy(cell -> explain(cell, rule.valueAt(cell)));
        for (DfaMistake mistake : DfaMistake.values()) {
            table.mistake(mistake.toString(), cell -> {
                IntUnaryOperator right = state -> state == cell.column() ? rule.valueAt(cell) : cell.at(state);
                return mistake.next(pattern, cell.column(), alphabet.at(cell.row()), right);
            });
        }
        return table;
    }

    /** The rule of the table: the pattern's next symbol advances, and any other copies the restart state's arc. */
    Rule copying(ToIntFunction<Cell> restart) {
        return cell -> {
            if (advances(cell.row(), cell.column())) {
                return cell.column() + 1;
            }
            return cell.column() == 0 ? 0 : cell.at(restart.applyAsInt(cell));
        };
    }

    boolean advances(int row, int state) {
        return state < pattern.length() && pattern.at(state) == alphabet.at(row);
    }

    private int restartByTable(Cell cell) {
        Cell aside = cell.unhighlighted();
        int state = 0;
        for (int i = 1; i < cell.column(); i++) {
            state = aside.at(alphabet.indexOf(pattern.at(i)), state);
        }
        return state;
    }

    private Text explain(Cell cell, int next) {
        int state = cell.column();
        Word symbol = alphabet.symbol(cell.row());
        cell.highlight(Diagram.stateSpot(state));
        cell.highlight(Diagram.arcSpot(state, next));
        if (advances(cell.row(), state)) {
            return Text.of("dfa-table.step.advance", state, symbol, next);
        }
        return state == 0
                ? Text.of("dfa-table.step.start", symbol)
                : Text.of("dfa-table.step.copy", state, symbol, pattern.sub(1, state), restartByTable(cell), next);
    }

    /** A figure of the text read so far, over the longest prefix of the pattern that ends it. */
    Strip overlap(Cell cell) {
        Word read = pattern.prefix(cell.column()).plus(alphabet.symbol(cell.row()));
        int kept = Search.overlap(pattern, read);
        IntFunction<Strip.Tone> tone = j -> j < kept ? Strip.Tone.MATCH : Strip.Tone.FADED;
        return Strip.of(
                Strip.row(Text.of("automaton.run.text"), read),
                Strip.row(Text.verbatim("P"), read.length() - kept, pattern, tone));
    }
}

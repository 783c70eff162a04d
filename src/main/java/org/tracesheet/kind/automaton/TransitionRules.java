package org.tracesheet.kind.automaton;

import java.util.function.ToIntFunction;
import org.tracesheet.algorithm.Search;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.Rule;
import org.tracesheet.language.Text;

/** The transition table with its rule and its mistakes, for every kind that asks for the automaton's arcs. */
record TransitionRules(PatternAutomaton automaton) {

    /** The table of the first {@code states} states. */
    Grid table(String name, int states) {
        Rule rule = copying(this::restartByTable);
        Grid table = automaton
                .table(name, states)
                .headed(
                        Axis.numbers(Text.of("dfa.state-j"), 0, states),
                        Axis.symbols(Text.verbatim("P[j]"), automaton.pattern()))
                .byColumns()
                .rule(rule)
                .explainedBy(cell -> explain(cell, rule.valueAt(cell)));
        for (DfaMistake mistake : DfaMistake.values()) {
            table.mistake(
                    mistake.toString(),
                    cell -> mistake.next(
                            automaton.pattern(),
                            cell.column(),
                            automaton.alphabet().at(cell.row()),
                            state -> state == cell.column() ? rule.valueAt(cell) : cell.at(state)));
        }
        return table;
    }

    /** The pattern's next symbol advances; any other does what it does in the restart state. */
    Rule copying(ToIntFunction<Cell> restart) {
        return cell -> {
            if (advances(cell.row(), cell.column())) {
                return cell.column() + 1;
            }
            return cell.column() == 0 ? 0 : cell.at(restart.applyAsInt(cell));
        };
    }

    boolean advances(int row, int state) {
        return state < automaton.pattern().length()
                && automaton.pattern().at(state) == automaton.alphabet().at(row);
    }

    private int restartByTable(Cell cell) {
        Cell aside = cell.unhighlighted();
        int state = 0;
        for (int i = 1; i < cell.column(); i++) {
            state = aside.at(automaton.alphabet().indexOf(automaton.pattern().at(i)), state);
        }
        return state;
    }

    private Text explain(Cell cell, int next) {
        int state = cell.column();
        Word symbol = automaton.alphabet().symbol(cell.row());
        cell.highlight(Diagram.stateSpot(state));
        cell.highlight(Diagram.arcSpot(state, next));
        if (advances(cell.row(), state)) {
            return Text.of("dfa-table.step.advance", state, symbol, next);
        }
        return state == 0
                ? Text.of("dfa-table.step.start", symbol)
                : Text.of(
                        "dfa-table.step.copy",
                        state,
                        symbol,
                        automaton.pattern().sub(1, state),
                        restartByTable(cell),
                        next);
    }

    /** The text just read, with the longest prefix of the pattern that ends it. */
    Strip overlap(Cell cell) {
        Word pattern = automaton.pattern();
        Word read = pattern.prefix(cell.column()).plus(automaton.alphabet().symbol(cell.row()));
        int kept = Search.overlap(pattern, read);
        return Strip.of(
                Strip.row(Text.of("automaton.run.text"), read),
                Strip.row(
                        Text.verbatim("P"),
                        read.length() - kept,
                        pattern,
                        j -> j < kept ? Strip.Tone.MATCH : Strip.Tone.FADED));
    }
}

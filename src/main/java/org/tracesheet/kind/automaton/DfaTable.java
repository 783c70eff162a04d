package org.tracesheet.kind.automaton;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.tracesheet.algorithm.MatchingAutomaton;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.shape.Axis;
import org.tracesheet.exercise.shape.Cell;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.Rule;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;

/** Fill in the transition table of a pattern's automaton, and its restart states. */
final class DfaTable implements Kind {

    private static final Param<Boolean> ACCEPTING_STATE = Params.flag("accepting-state", true);
    private static final Param<List<Integer>> COLUMNS = Params.listOf(
                    Params.number("columns", 0, Params.LONGEST_PATTERN), Params.LONGEST_PATTERN + 1)
            .optional();

    @Override
    public String name() {
        return "dfa-table";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Automata.ALPHABET, ACCEPTING_STATE, COLUMNS);
    }

    @Override
    public List<String> parts() {
        return List.of("table", "restart");
    }

    @Override
    public void draw(Draw draw) {
        Automata.draw(draw, draw.byDifficulty(6, 8, 10));
    }

    /** The arcs that lead neither to the start nor to the state after it, and do not advance. */
    @Override
    public int hardSteps(Given given) {
        return (int) MatchingAutomaton.of(given.get(Params.PATTERN)).backwardArcs().stream()
                .filter(arc -> arc.to() > 1)
                .count();
    }

    @Override
    public Problem pose(Given given) {
        Automata automaton = Automata.of(given);
        Word pattern = automaton.pattern();
        int states = pattern.length() + (given.get(ACCEPTING_STATE) ? 1 : 0);
        Grid table = table(automaton, states);
        Grid restart = restart(automaton).reading(table);
        given.find(COLUMNS).ifPresent(asked -> {
            if (Collections.max(asked) >= states) {
                throw new BadInput(say("no-such-column", Collections.max(asked), states - 1));
            }
            table.giving((row, column) -> !asked.contains(column));
        });
        return Problem.of(this, say("statement", pattern, automaton.alphabet()), table.reading(restart), restart)
                .noting(Text.of("dfa.convention"))
                .noting(say("convention"))
                .illustrating(automaton.diagram());
    }

    private Grid table(Automata automaton, int states) {
        Rule rule = copying(automaton, cell -> restartByTable(automaton, cell));
        Grid table = automaton
                .table("table", states)
                .headed(
                        Axis.numbers(Text.of("dfa.state-j"), 0, states),
                        Axis.symbols(Text.verbatim("P[j]"), automaton.pattern()))
                .byColumns()
                .rule(rule)
                .rule(copying(automaton, cell -> cell.from("restart", 0, cell.column() - 1)))
                .explained(cell -> explain(automaton, cell, rule.valueAt(cell)));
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
    private static Rule copying(Automata automaton, ToIntFunction<Cell> restart) {
        return cell -> {
            if (advances(automaton, cell)) {
                return cell.column() + 1;
            }
            return cell.column() == 0 ? 0 : cell.at(restart.applyAsInt(cell));
        };
    }

    private static boolean advances(Automata automaton, Cell cell) {
        return cell.column() < automaton.pattern().length()
                && automaton.pattern().at(cell.column()) == automaton.alphabet().at(cell.row());
    }

    private static int restartByTable(Automata automaton, Cell cell) {
        Cell aside = cell.aside();
        int state = 0;
        for (int i = 1; i < cell.column(); i++) {
            state = aside.at(automaton.alphabet().indexOf(automaton.pattern().at(i)), state);
        }
        return state;
    }

    private Text explain(Automata automaton, Cell cell, int next) {
        int state = cell.column();
        Word symbol = automaton.alphabet().symbol(cell.row());
        cell.light(Diagram.stateSpot(state));
        cell.light(Diagram.arcSpot(state, next));
        if (advances(automaton, cell)) {
            return say("step.advance", state, symbol, next);
        }
        return state == 0
                ? say("step.start", symbol)
                : say(
                        "step.copy",
                        state,
                        symbol,
                        automaton.pattern().sub(1, state),
                        restartByTable(automaton, cell),
                        next);
    }

    private Grid restart(Automata automaton) {
        Word pattern = automaton.pattern();
        Rule rule = cell -> cell.column() == 0
                ? 0
                : cell.from("table", automaton.alphabet().indexOf(pattern.at(cell.column())), cell.left());
        return Grid.row(
                        "restart",
                        Text.verbatim("X"),
                        MatchingAutomaton.of(pattern).restartStates())
                .headed(Axis.numbers(Text.of("dfa.state-j"), 1, pattern.length()))
                .weighing(2)
                .rule(rule)
                .explained(cell -> cell.column() == 0
                        ? say("step.first-restart")
                        : say(
                                "step.restart",
                                cell.column() + 1,
                                cell.left(),
                                pattern.symbol(cell.column()),
                                rule.valueAt(cell)));
    }
}

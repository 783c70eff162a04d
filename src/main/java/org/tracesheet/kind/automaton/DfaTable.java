package org.tracesheet.kind.automaton;

import java.util.Collections;
import java.util.List;
import org.tracesheet.algorithm.MatchingAutomaton;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.shape.Axis;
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

    @Override
    public int hardSteps(Given given) {
        return Automata.of(given).longArcs();
    }

    @Override
    public Problem pose(Given given) {
        Automata automaton = Automata.of(given);
        Word pattern = automaton.pattern();
        int states = pattern.length() + (given.get(ACCEPTING_STATE) ? 1 : 0);
        Transitions transitions = new Transitions(automaton);
        Grid table = transitions
                .table("table", states)
                .rule(transitions.copying(cell -> cell.from("restart", 0, cell.column() - 1)));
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

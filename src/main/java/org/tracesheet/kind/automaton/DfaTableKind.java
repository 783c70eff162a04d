package org.tracesheet.kind.automaton;

import java.util.Collections;
import java.util.List;
import org.tracesheet.algorithm.MatchingAutomaton;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.Rule;
import org.tracesheet.kind.shared.SharedParams;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Fill in the transition table of a pattern's automaton, and its restart states. */
public final class DfaTableKind extends Kind {

    private static final Param<Boolean> ACCEPTING_STATE = Params.flag("accepting-state", true);
    private static final Param<List<Integer>> COLUMNS = Params.listOf(
                    Params.number("columns", 0, Params.MAX_PATTERN_LENGTH), Params.MAX_PATTERN_LENGTH + 1)
            .optional();

    public DfaTableKind() {
        super(
                "dfa-table",
                List.of(Params.PATTERN, SharedParams.ALPHABET, ACCEPTING_STATE, COLUMNS),
                List.of("table", "restart"));
    }

    @Override
    public void draw(Draw draw) {
        PatternAutomaton.draw(draw, draw.byDifficulty(6, 8, 10));
    }

    @Override
    public Problem pose(Given given) {
        PatternAutomaton automaton = PatternAutomaton.of(given);
        Word pattern = automaton.pattern();
        int states = pattern.length() + (given.get(ACCEPTING_STATE) ? 1 : 0);
        Grid table = automaton
                .table("table", states)
                .rule(automaton.copying(cell -> cell.from("restart", 0, cell.column() - 1)));
        Grid restart = restart(automaton).reading(table);
        given.find(COLUMNS).ifPresent(asked -> {
            if (Collections.max(asked) >= states) {
                throw new BadInputException(say("no-such-column", Collections.max(asked), states - 1));
            }
            table.prefilled((row, column) -> !asked.contains(column));
        });
        return Problem.of(this, say("statement", pattern, automaton.alphabet()), table.reading(restart), restart)
                .withConvention(Text.of("dfa.convention"))
                .withConvention(say("convention"))
                .withSolutionFigure(automaton.diagram())
                .withHardSteps(automaton.longArcs());
    }

    private Grid restart(PatternAutomaton automaton) {
        Word pattern = automaton.pattern();
        Rule rule = cell -> cell.column() == 0
                ? 0
                : cell.from("table", automaton.alphabet().indexOf(pattern.at(cell.column())), cell.left());
        int[] key = MatchingAutomaton.of(pattern).restartStates();
        return Grid.row("restart", Text.verbatim("X"), key)
                .headed(Axis.numbers(Text.of("dfa.state-j"), 1, pattern.length()))
                .withWeight(2)
                .rule(rule)
                .explainedBy(cell -> {
                    int j = cell.column();
                    return j == 0
                            ? say("step.first-restart")
                            : say("step.restart", j + 1, cell.left(), pattern.symbol(j), rule.valueAt(cell));
                });
    }
}

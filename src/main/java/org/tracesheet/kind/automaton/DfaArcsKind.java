package org.tracesheet.kind.automaton;

import java.util.List;
import java.util.Set;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.exercise.shape.grid.Grid;

/** Add the backward arcs to the spine of a pattern's automaton. */
final class DfaArcsKind implements Kind {

    @Override
    public String name() {
        return "dfa-arcs";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN);
    }

    @Override
    public List<String> parts() {
        return List.of("backward");
    }

    @Override
    public void draw(Draw draw) {
        PatternAutomaton.draw(draw, draw.byDifficulty(6, 8, 10));
    }

    @Override
    public int hardSteps(Given given) {
        return PatternAutomaton.of(given).longArcs();
    }

    @Override
    public Problem pose(Given given) {
        PatternAutomaton automaton = PatternAutomaton.of(given);
        int m = automaton.pattern().length();
        TransitionRules transitions = new TransitionRules(automaton);
        Grid table = transitions
                .table("backward", m + 1)
                .prefilled(transitions::advances)
                .illustratedBy(transitions::overlap);
        return Problem.of(
                        this,
                        say("statement", automaton.pattern()),
                        Automaton.onFixedStates(table, automaton.alphabet(), Set.of(m)))
                .withConvention(say(
                        "convention",
                        automaton.example(),
                        automaton.example().symbol(0),
                        automaton.example().symbol(1)));
    }
}

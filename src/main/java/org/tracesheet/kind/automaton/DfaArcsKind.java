package org.tracesheet.kind.automaton;

import java.util.List;
import java.util.Set;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.exercise.shape.grid.Grid;

/** Add the backward arcs to a pattern's automaton, whose states and forward arcs are given. */
public final class DfaArcsKind extends Kind {

    public DfaArcsKind() {
        super("dfa-arcs", List.of(Params.PATTERN), List.of("backward"));
    }

    @Override
    public void draw(Draw draw) {
        PatternAutomaton.draw(draw, draw.byDifficulty(6, 8, 10));
    }

    @Override
    public Problem pose(Given given) {
        PatternAutomaton automaton = PatternAutomaton.of(given);
        int m = automaton.pattern().length();
        Grid table = automaton
                .table("backward", m + 1)
                .prefilled(automaton::advances)
                .illustratedBy(automaton::overlap);
        Automaton part = Automaton.onFixedStates(table, automaton.alphabet(), Set.of(m));
        return Problem.of(this, say("statement", automaton.pattern()), part)
                .withConvention(automaton.convention(this))
                .withHardSteps(automaton.longArcs());
    }
}

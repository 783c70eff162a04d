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
import org.tracesheet.kind.shared.SharedParams;

/** Draw the automaton that accepts the texts that end with a pattern. */
public final class DfaDiagramKind extends Kind {

    public DfaDiagramKind() {
        super("dfa-diagram", List.of(Params.PATTERN, SharedParams.ALPHABET), List.of("automaton"));
    }

    @Override
    public void draw(Draw draw) {
        PatternAutomaton.draw(draw, draw.byDifficulty(5, 7, 9));
    }

    @Override
    public Problem pose(Given given) {
        PatternAutomaton automaton = PatternAutomaton.of(given);
        int m = automaton.pattern().length();
        Grid table = automaton.table("automaton", m + 1).illustratedBy(automaton::overlap);
        Automaton part = Automaton.open(table, automaton.alphabet(), Set.of(m));
        return Problem.of(this, say("statement", automaton.pattern(), automaton.alphabet()), part)
                .withConvention(automaton.convention(this))
                .withHardSteps(automaton.longArcs());
    }
}

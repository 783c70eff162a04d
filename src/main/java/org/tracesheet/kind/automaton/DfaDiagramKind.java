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

/** Draw the automaton that accepts the texts that end with a pattern. */
final class DfaDiagramKind implements Kind {

    @Override
    public String name() {
        return "dfa-diagram";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, PatternAutomaton.ALPHABET);
    }

    @Override
    public List<String> parts() {
        return List.of("automaton");
    }

    @Override
    public void draw(Draw draw) {
        PatternAutomaton.draw(draw, draw.byDifficulty(5, 7, 9));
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
        Grid table = transitions.table("automaton", m + 1).illustratedBy(transitions::overlap);
        return Problem.of(
                        this,
                        say("statement", automaton.pattern(), automaton.alphabet()),
                        Automaton.open(table, automaton.alphabet(), Set.of(m)))
                .withConvention(say(
                        "convention",
                        automaton.example(),
                        automaton.example().symbol(0),
                        automaton.example().symbol(1)));
    }
}

package org.tracesheet.kind.automaton;

import java.util.List;
import java.util.Set;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Params;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.automaton.Automaton;
import org.tracesheet.exercise.shape.Grid;

/** Draw the automaton that accepts the texts that end with a pattern. */
final class DfaDiagram implements Kind {

    @Override
    public String name() {
        return "dfa-diagram";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(Params.PATTERN, Automata.ALPHABET);
    }

    @Override
    public List<String> parts() {
        return List.of("automaton");
    }

    @Override
    public void draw(Draw draw) {
        Automata.draw(draw, draw.byDifficulty(5, 7, 9));
    }

    @Override
    public int hardSteps(Given given) {
        return Automata.of(given).longArcs();
    }

    @Override
    public Problem pose(Given given) {
        Automata automaton = Automata.of(given);
        int m = automaton.pattern().length();
        Transitions transitions = new Transitions(automaton);
        Grid table = transitions.table("automaton", m + 1).drawn(transitions::overlap);
        return Problem.of(
                        this,
                        say("statement", automaton.pattern(), automaton.alphabet()),
                        Automaton.open(table, automaton.alphabet(), Set.of(m)))
                .noting(say(
                        "convention",
                        automaton.example(),
                        automaton.example().symbol(0),
                        automaton.example().symbol(1)));
    }
}

package org.tracesheet.exercise.shape.automaton;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.language.Text;

/** The shortest text that just one of two automata accepts, with the run of each. */
record Counterexample(Word text, StateMachine own, StateMachine key) {

    Step step() {
        List<Integer> ownRun = own.run(text);
        int end = ownRun.get(text.length());
        Stream<String> arcs =
                IntStream.range(0, text.length()).mapToObj(i -> Diagram.arcSpot(ownRun.get(i), ownRun.get(i + 1)));
        return Step.of(Text.of(own.accepts(end) ? "automaton.accepts-wrongly" : "automaton.rejects-wrongly", text, end))
                .highlighting(
                        Stream.concat(arcs, Stream.of(Diagram.stateSpot(end))).toList())
                .withFigure(Strip.of(
                        Strip.row(Text.of("automaton.run.text"), 1, text, i -> Strip.Tone.PLAIN),
                        row(Text.of("automaton.run.yours"), ownRun, Strip.Tone.MISMATCH),
                        row(Text.of("automaton.run.right"), key.run(text), Strip.Tone.MATCH)));
    }

    private Strip.WordRow row(Text label, List<Integer> states, Strip.Tone ending) {
        List<Strip.Glyph> glyphs = IntStream.range(0, states.size())
                .mapToObj(i ->
                        new Strip.Glyph(Word.of("" + states.get(i)), i == text.length() ? ending : Strip.Tone.PLAIN))
                .toList();
        return new Strip.WordRow(label, 0, glyphs);
    }
}

package org.tracesheet.kind.automaton;

import java.util.List;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.MatchingAutomaton;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.marking.RuleStuckException;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridFigure;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.ItemSet;
import org.tracesheet.kind.shared.Occurrences;
import org.tracesheet.language.Text;

/** Run a pattern's automaton on a text, and read the occurrences off its states. */
public final class DfaStatesKind extends Kind {

    private static final Param<String> SHOW = Params.oneOf("show", List.of("diagram", "table", "pattern"));

    public DfaStatesKind() {
        super("dfa-states", List.of(Params.PATTERN, Params.TEXT, SHOW, Params.INDEX_BASE), List.of("states", "shifts"));
        setMistakesToExpose(4); // Two about the states, besides the two about shifts that any occurrence exposes.
    }

    @Override
    public void draw(Draw draw) {
        Word pattern = draw.word(Params.PATTERN, draw.byDifficulty(4, 5, 6), RandomWords.ABC, RandomWords::fallingBack);
        int length = Math.min(Params.MAX_TEXT_LENGTH, Math.max(draw.byDifficulty(12, 16, 20), 3 * pattern.length()));
        draw.word(Params.TEXT, length, RandomWords.alphabetFor(pattern), RandomWords.around(pattern, 45));
    }

    @Override
    public Problem pose(Given given) {
        Word pattern = given.get(Params.PATTERN);
        Word text = given.get(Params.TEXT);
        int base = given.get(Params.INDEX_BASE);
        PatternAutomaton automaton =
                new PatternAutomaton(pattern, pattern.plus(text).alphabet());
        Grid states = states(pattern, text, base);
        Occurrences occurrences = new Occurrences(pattern, text, base);
        ItemSet<Integer> shifts = occurrences
                .part("shifts")
                .carriedFrom(work -> shiftsIn(states.read(work), pattern.length(), base))
                .withSteps(() -> List.of(shiftsStep(states, occurrences)));
        int[] run = states.solved().row(0);
        long backwardSteps = IntStream.range(1, run.length)
                .filter(i -> run[i] > 0 && run[i] <= run[i - 1])
                .count();
        Problem problem = Problem.of(this, say("statement", pattern, text), states, shifts)
                .withConvention(Text.of("dfa.convention"))
                .withConvention(occurrences.convention())
                .withHardSteps(backwardSteps);
        return switch (given.get(SHOW)) {
            case "diagram" -> problem.withFigure(automaton.diagram());
            case "table" ->
                problem.withFigure(GridFigure.solved(
                                say("transitions"), automaton.bareTable("transitions", pattern.length() + 1)))
                        .withSolutionFigure(automaton.diagram());
            default -> problem.withSolutionFigure(automaton.diagram());
        };
    }

    private Grid states(Word pattern, Word text, int base) {
        MatchingAutomaton dfa = MatchingAutomaton.of(pattern);
        Grid states = Grid.row("states", Text.of("dfa.state"), dfa.run(text))
                .headed(
                        Axis.numbers(Text.verbatim("i"), base, text.length()),
                        Axis.symbols(Text.verbatim("T[i]"), text))
                .rule(cell -> dfa.next(before(cell, pattern), text.at(cell.column())))
                .explainedBy(cell -> explain(cell, pattern, text.symbol(cell.column()), dfa));
        for (DfaMistake mistake : DfaMistake.values()) {
            states.mistake(mistake.toString(), cell -> {
                int symbol = text.at(cell.column());
                return mistake.next(pattern, before(cell, pattern), symbol, state -> dfa.next(state, symbol));
            });
        }
        return states.mistake(
                "state-before-reading",
                cell -> cell.column() == 0 ? 0 : dfa.next(before(cell, pattern), text.at(cell.column() - 1)));
    }

    /** The state before the cell's symbol is read. Nothing follows from a state that the automaton does not have. */
    private static int before(Cell cell, Word pattern) {
        int state = cell.column() == 0 ? 0 : cell.left();
        if (state < 0 || state > pattern.length()) {
            throw new RuleStuckException();
        }
        return state;
    }

    private Text explain(Cell cell, Word pattern, Word symbol, MatchingAutomaton dfa) {
        int from = before(cell, pattern);
        int to = dfa.next(from, symbol.at(0));
        cell.highlight(Diagram.arcSpot(from, to));
        cell.highlight(Diagram.stateSpot(to));
        String sentence = to > from ? "step.advance" : to > 0 ? "step.back" : "step.start";
        Text move = say(sentence, from, symbol, to, pattern.prefix(to));
        return to == pattern.length() ? Text.of("both", move, say("step.accept")) : move;
    }

    private static List<Integer> shiftsIn(GridValues states, int accepting, int base) {
        return IntStream.range(accepting - 1, states.columns())
                .filter(i -> states.at(0, i) == accepting)
                .mapToObj(i -> i - accepting + 1 + base)
                .toList();
    }

    private Step shiftsStep(Grid states, Occurrences occurrences) {
        int m = occurrences.pattern().length();
        List<Integer> shifts = occurrences.shifts();
        List<Integer> ends = shifts.stream().map(shift -> shift + m - 1).toList();
        return Step.of(shifts.isEmpty() ? say("step.no-shifts", m) : say("step.shifts", m, ends, m - 1, shifts))
                .highlighting(ends.stream()
                        .map(end -> states.layout().field(0, end - occurrences.base()))
                        .toList());
    }
}

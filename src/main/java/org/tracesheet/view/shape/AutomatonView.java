package org.tracesheet.view.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.figure.Diagram;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.exercise.shape.automaton.StateMachine;
import org.tracesheet.language.Text;
import org.tracesheet.view.figure.ArcSpan;
import org.tracesheet.view.figure.DiagramLayout;
import org.tracesheet.view.figure.DiagramView;
import org.tracesheet.view.html.ViewContext;
import tools.jackson.databind.json.JsonMapper;

/** The student's automaton as a drawing and as a table. The table holds the answer; a script keeps the two in step. */
public final class AutomatonView implements FieldLocator {

    /** The arcs on one symbol: a cell for each state. */
    public record SymbolRow(String symbol, List<FieldView> cells) {}

    private final Automaton automaton;
    private final ViewContext context;
    private final Word alphabet;

    /** Has the states in use. Any beyond those are spare, and out of sight until the student wants them. */
    private final Diagram diagram;

    public AutomatonView(Automaton automaton, ViewContext context) {
        this.automaton = automaton;
        this.context = context;
        this.alphabet = automaton.alphabet();
        StateMachine machine = automaton.read(context.typed());
        int highest = IntStream.range(0, automaton.capacity())
                .filter(state -> symbols()
                        .anyMatch(row -> !context.typed()
                                .get(automaton.field(row, state))
                                .isEmpty()))
                .reduce(machine.highestUsed(), Math::max);
        this.diagram = machine.diagram(Math.max(automaton.states(), highest + 1));
    }

    @Override
    public Optional<String> place(String field) {
        return symbols()
                .boxed()
                .flatMap(row -> IntStream.range(0, automaton.capacity())
                        .filter(state -> automaton.field(row, state).equals(field))
                        .mapToObj(state -> place(row, state)))
                .findFirst();
    }

    public boolean isReadOnly() {
        return context.readOnly();
    }

    /** How many states the table has a column for. */
    public int columns() {
        return isReadOnly() ? diagram.states() : automaton.capacity();
    }

    public boolean isSpare(int state) {
        return state >= diagram.states();
    }

    public DiagramView drawing() {
        return new DiagramView(diagram, context);
    }

    /** The editor's first layout, so that it draws without a request. The script lists arcs symbol by symbol. */
    public String layoutJson() {
        List<ArcSpan> arcs = diagram.arcs().stream()
                .sorted(Comparator.comparingInt(
                        arc -> alphabet.indexOf(arc.symbols().at(0))))
                .map(ArcSpan::of)
                .toList();
        return JsonMapper.shared().writeValueAsString(new DiagramLayout(diagram.states(), arcs, true));
    }

    public List<SymbolRow> rows() {
        return symbols()
                .mapToObj(row -> new SymbolRow(context.plain(alphabet.symbol(row)), cells(row)))
                .toList();
    }

    /** The states that accept unless the student says otherwise. */
    public String usuallyAccepting() {
        return Notations.NUMBERS
                .writer()
                .apply(automaton.accepting().stream().sorted().toList());
    }

    /** The field for the accepting states, if the student may choose them. */
    public @Nullable FieldView accepting() {
        return automaton.isOpen() && !isReadOnly() ? field(automaton.acceptingField(), "", "line") : null;
    }

    private List<FieldView> cells(int row) {
        return IntStream.range(0, columns()).mapToObj(state -> cell(row, state)).toList();
    }

    private FieldView cell(int row, int state) {
        String name = automaton.field(row, state);
        return automaton.isPrefilled(row, state)
                ? FieldView.prefilled(
                        name, "", "", Numerals.show(automaton.grid().solved().at(row, state)), context)
                : field(name, place(row, state), isSpare(state) ? "spare" : "");
    }

    private FieldView field(String name, String label, String css) {
        Optional<Mark> mark = context.markOf(automaton, name).filter(found -> found != Mark.BLANK);
        return FieldView.typed(name, label, css, mark, context);
    }

    private String place(int row, int state) {
        return context.plain(Text.of("automaton.cell", state, alphabet.symbol(row)));
    }

    private IntStream symbols() {
        return IntStream.range(0, alphabet.length());
    }
}

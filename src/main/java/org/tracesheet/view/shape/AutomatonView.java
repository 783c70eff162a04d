package org.tracesheet.view.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.shape.automaton.Automaton;
import org.tracesheet.exercise.shape.automaton.StateMachine;
import org.tracesheet.language.Text;
import org.tracesheet.view.ProblemView;
import org.tracesheet.view.figure.DiagramView;
import org.tracesheet.view.html.Fragment;

/** The student's automaton as a drawing and as a table. The table holds the answer; a script keeps the two in step. */
public final class AutomatonView implements Fragment {

    /** A column of the table; a spare one is out of sight until the student wants it. */
    public record StateColumn(int number, boolean spare) {}

    /** The arcs on one symbol. */
    public record SymbolRow(String symbol, List<AutomatonField> boxes) {}

    /** A cell; it is an input if it has a label, and else {@code mark} is said after its text. */
    public record AutomatonField(
            String field,
            String text,
            @Nullable String css,
            @Nullable String label,
            @Nullable String mark,
            boolean invalid) {}

    private final Automaton automaton;
    private final ProblemView sheet;
    private final StateMachine machine;
    private final int shown;

    public AutomatonView(Automaton automaton, ProblemView sheet) {
        this.automaton = automaton;
        this.sheet = sheet;
        this.machine = automaton.read(sheet.typed());
        int written = IntStream.range(0, automaton.capacity())
                .filter(state -> symbols()
                        .anyMatch(row ->
                                !sheet.typed().get(automaton.field(row, state)).isEmpty()))
                .max()
                .orElse(0);
        this.shown = Math.max(automaton.states(), Math.max(written, machine.highestUsed()) + 1);
    }

    @Override
    public String template() {
        return "view/automaton";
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
        return sheet.isReadOnly();
    }

    public boolean isOpen() {
        return automaton.isOpen();
    }

    public boolean hasSpares() {
        return states().size() > shown;
    }

    public Fragment drawing() {
        return new DiagramView(machine.diagram(shown), sheet);
    }

    public List<StateColumn> states() {
        return IntStream.range(0, isReadOnly() ? shown : automaton.capacity())
                .mapToObj(state -> new StateColumn(state, state >= shown))
                .toList();
    }

    public List<SymbolRow> rows() {
        return symbols()
                .mapToObj(row -> new SymbolRow(
                        symbol(row),
                        states().stream()
                                .map(stateColumn -> cell(row, stateColumn))
                                .toList()))
                .toList();
    }

    /** The states that accept unless the student says otherwise. */
    public String usuallyAccepting() {
        return Notations.NUMBERS
                .writer()
                .apply(automaton.accepting().stream().sorted().toList());
    }

    public AutomatonField accepting() {
        return box(automaton.acceptingField(), sheet.plain(Text.of("automaton.accepting")), "line");
    }

    private AutomatonField cell(int row, StateColumn stateColumn) {
        String field = automaton.field(row, stateColumn.number());
        if (automaton.isPrefilled(row, stateColumn.number())) {
            String target = Numerals.show(automaton.grid().solved().at(row, stateColumn.number()));
            return new AutomatonField(field, target, "given " + sheet.glow(field), null, null, false);
        }
        return box(field, place(row, stateColumn.number()), stateColumn.spare() ? "spare" : "");
    }

    private AutomatonField box(String field, String place, String css) {
        Optional<Mark> mark = sheet.verdict(automaton)
                .map(verdict -> automaton.markOf(field, verdict))
                .filter(found -> found != Mark.BLANK);
        String said = mark.map(sheet::nameOf).orElse(null);
        return new AutomatonField(
                field,
                sheet.typed().get(field),
                css + " " + mark.map(Mark::toString).orElse("") + " " + sheet.glow(field),
                isReadOnly() ? null : said == null ? place : place + ", " + said,
                said,
                sheet.unreadable().containsKey(field));
    }

    private String place(int row, int state) {
        return sheet.plain(Text.of("automaton.cell", state, automaton.alphabet().symbol(row)));
    }

    private String symbol(int row) {
        return sheet.plain(automaton.alphabet().symbol(row));
    }

    private IntStream symbols() {
        return IntStream.range(0, automaton.alphabet().length());
    }
}

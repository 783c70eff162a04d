package org.tracesheet.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.automaton.Automaton;
import org.tracesheet.exercise.automaton.Machine;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.language.Text;

/** The student's automaton as a drawing and as a table. The table holds the answer; a script keeps the two in step. */
public final class AutomatonView implements Fragment {

    /** A column of the table; a spare one is out of sight until the student wants it. */
    public record State(int number, boolean spare) {}

    /** The arcs on one symbol. */
    public record Row(String symbol, List<Box> boxes) {}

    /** A cell; it is an input if it has a label, and else {@code mark} is said after its text. */
    public record Box(
            String field,
            String text,
            @Nullable String css,
            @Nullable String label,
            @Nullable String mark,
            boolean invalid) {}

    private final Automaton automaton;
    private final Sheet sheet;
    private final Machine machine;
    private final int shown;

    AutomatonView(Automaton automaton, Sheet sheet) {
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

    public List<State> states() {
        return IntStream.range(0, isReadOnly() ? shown : automaton.capacity())
                .mapToObj(state -> new State(state, state >= shown))
                .toList();
    }

    public List<Row> rows() {
        return symbols()
                .mapToObj(row -> new Row(
                        symbol(row),
                        states().stream().map(state -> cell(row, state)).toList()))
                .toList();
    }

    /** The states that accept unless the student says otherwise. */
    public String usuallyAccepting() {
        return Notations.NUMBERS
                .writer()
                .apply(automaton.accepting().stream().sorted().toList());
    }

    public Box accepting() {
        return box(automaton.acceptingField(), sheet.plain(Text.of("automaton.accepting")), "line");
    }

    private Box cell(int row, State state) {
        String field = automaton.field(row, state.number());
        if (automaton.isGiven(row, state.number())) {
            String target = Numerals.show(automaton.grid().solved().at(row, state.number()));
            return new Box(field, target, "given " + sheet.glow(field), null, null, false);
        }
        return box(field, place(row, state.number()), state.spare() ? "spare" : "");
    }

    private Box box(String field, String place, String css) {
        Optional<Mark> mark = sheet.verdict(automaton)
                .map(verdict -> automaton.markOf(field, verdict))
                .filter(found -> found != Mark.BLANK);
        String said = mark.map(sheet::nameOf).orElse(null);
        return new Box(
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

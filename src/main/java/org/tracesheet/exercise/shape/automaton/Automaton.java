package org.tracesheet.exercise.shape.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * An automaton to draw; any that accepts the same texts as the key is right. Its transition table is a {@link Grid},
 * with a row for each symbol and a column for each state, whose rules explain the arcs and find the mistakes. The
 * grid's prefilled cells are arcs drawn already.
 *
 * @param capacity how many states the student may use
 */
public record Automaton(Grid grid, Word alphabet, Set<Integer> accepting, int capacity) implements Part {

    private static final int SPARE_STATES = 2;
    private static final int LEAST_CAPACITY = 12;

    /** The student may add states, and say which accept. */
    public static Automaton open(Grid grid, Word alphabet, Set<Integer> accepting) {
        int capacity = Math.max(LEAST_CAPACITY, grid.layout().columns() + SPARE_STATES);
        return new Automaton(grid, alphabet, accepting, capacity);
    }

    /** The states are settled, and only arcs are asked. */
    public static Automaton onFixedStates(Grid grid, Word alphabet, Set<Integer> accepting) {
        return new Automaton(grid, alphabet, accepting, grid.layout().columns());
    }

    /** How many states the key has. */
    public int states() {
        return grid.layout().columns();
    }

    /** Whether the student may add states, and say which accept. */
    public boolean isOpen() {
        return capacity > states();
    }

    public boolean isPrefilled(int row, int state) {
        return state < states() && grid.layout().isPrefilled(row, state);
    }

    public String field(int row, int state) {
        return grid.layout().field(row, state);
    }

    /** The field that lists the accepting states. Left blank, they are the key's. */
    public String acceptingField() {
        return name() + ".accepting";
    }

    public StateMachine solved() {
        return new StateMachine(alphabet, states(), grid.solved()::at, accepting);
    }

    public StateMachine read(RawAnswer typed) {
        GridValues key = grid.solved();
        IntBinaryOperator next = (row, state) ->
                readState(typed.get(field(row, state))).orElse(isPrefilled(row, state) ? key.at(row, state) : 0);
        Set<Integer> accepts = readStates(typed.get(acceptingField())).orElse(accepting);
        return new StateMachine(alphabet, capacity, next, accepts);
    }

    @Override
    public String name() {
        return grid.name();
    }

    @Override
    public int weight() {
        return grid.weight();
    }

    @Override
    public List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (int state = 0; state < capacity; state++) {
            for (int row = 0; row < alphabet.length(); row++) {
                if (!isPrefilled(row, state)) {
                    fields.add(field(row, state));
                }
            }
        }
        if (isOpen()) {
            fields.add(acceptingField());
        }
        return fields;
    }

    @Override
    public JsonNode key() {
        return new AutomatonJson(this).key();
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return new AutomatonJson(this).read(answer);
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        return typed.unreadable(fields(), (field, text) -> {
            Optional<?> read = field.equals(acceptingField()) ? readStates(text) : readState(text);
            return read.isPresent() ? Optional.empty() : Optional.of(notAState(text));
        });
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return new AutomatonMarker(this, typed).verdict();
    }

    /** Marks run along the rows of the table, and the last is for the accepting states. */
    @Override
    public Mark markOf(String field, Verdict verdict) {
        int cells = alphabet.length() * capacity;
        int index = IntStream.range(0, cells)
                .filter(cell -> field(cell / capacity, cell % capacity).equals(field))
                .findFirst()
                .orElse(cells);
        return verdict.marks().get(index);
    }

    /** A row for each symbol, without the spare states that were not used. */
    @Override
    public JsonNode marksJson(List<Mark> marks) {
        int used = IntStream.range(0, alphabet.length() * capacity)
                .filter(cell -> marks.get(cell) != Mark.BLANK)
                .map(cell -> cell % capacity + 1)
                .reduce(states(), Math::max);
        return Json.array(
                alphabet.length(), row -> Json.array(used, state -> Json.of(marks.get(row * capacity + state))));
    }

    /** A step for each arc that has to be drawn. */
    @Override
    public List<Step> steps() {
        RawAnswer arcs = readJson(key());
        return Stream.concat(
                        grid.steps().stream().filter(step -> arcs.fields().containsKey(step.fills())),
                        Stream.of(Step.of(Text.of("automaton.step.rest"))))
                .toList();
    }

    @Override
    public List<String> knownMistakes() {
        return grid.knownMistakes();
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return grid.exposedMistakes();
    }

    Optional<Integer> readState(String text) {
        return Notations.NUMBER.tryRead(text).filter(this::isState);
    }

    private Optional<Set<Integer>> readStates(String text) {
        return Notations.NUMBERS
                .tryRead(text)
                .filter(all -> all.stream().allMatch(this::isState))
                .map(Set::copyOf);
    }

    private boolean isState(int state) {
        return state >= 0 && state < capacity;
    }

    Text notAState(String typed) {
        return Text.of("automaton.not-a-state", Json.excerpt(typed.strip()), capacity - 1);
    }
}

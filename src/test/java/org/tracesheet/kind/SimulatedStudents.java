package org.tracesheet.kind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.line.ItemSet;

/** Simulated students at work on the first part of a problem: its grid, or its set of shifts. */
public final class SimulatedStudents {

    static final List<String> CORE = List.of(
            "prefix-function",
            "dfa-table",
            "dfa-states",
            "find-shifts",
            "levenshtein",
            "longest-common-substring",
            "longest-common-subsequence");

    private SimulatedStudents() {}

    static Problem firstPart(Given given) {
        return given.pose().asking(List.of(given.kind().parts().get(0)));
    }

    /** A wrong value near the right one in one cell, and the rule followed correctly from there. */
    static RawAnswer withCarriedSlip(Problem problem, Random random) {
        if (!(problem.parts().get(0) instanceof Grid grid)) {
            return withStraySlip(problem, problem.readJson(problem.key()), random);
        }
        int index = grid.layout().indexOf(anyField(grid, random));
        int row = index / grid.layout().columns();
        int column = index % grid.layout().columns();
        int right = grid.solved().at(row, column);
        int value = near(right, random);
        // The accepting state is the last one there is, and a border is shorter than its word.
        boolean isFailureTable = grid.layout().flat() && grid.name().equals("table");
        boolean isBounded = grid.layout().flat() || grid.layout().byColumns();
        boolean impossible =
                isBounded && value > Math.min(grid.solved().largest(), isFailureTable ? column : column + 1);
        return impossible ? withCarriedSlip(problem, random) : grid.withSlip(row, column, value);
    }

    /** Makes one more slip in a finished answer. It is a slip, so it does not happen to write what the key has. */
    static RawAnswer withStraySlip(Problem problem, RawAnswer answer, Random random) {
        Part part = problem.parts().get(0);
        return withStraySlip(part, part.readJson(part.key()), answer, random);
    }

    private static RawAnswer withStraySlip(Part part, RawAnswer right, RawAnswer answer, Random random) {
        String field = anyField(part, random);
        List<Integer> values = new ArrayList<>(Notations.NUMBERS.reader().apply(answer.get(field)));
        List<Integer> key = Notations.NUMBERS.reader().apply(right.get(field));
        int index = random.nextInt(values.size());
        int value = part instanceof Grid ? near(values.get(index), random) : random.nextInt(20);
        if (key.contains(value) || values.contains(value)) {
            return withStraySlip(part, right, answer, random);
        }
        // Changing the only item of a set would leave nothing of the mistake to recognise.
        if (part instanceof Grid || (values.size() > 1 && random.nextBoolean())) {
            values.set(index, value);
        } else {
            values.add(value);
        }
        return answer.with(RawAnswer.of(field, Notations.NUMBERS.writer().apply(values)));
    }

    /** Gets the first half right and leaves the rest blank. */
    static RawAnswer halfFinished(Problem problem) {
        Part part = problem.parts().get(0);
        RawAnswer key = part.readJson(part.key());
        if (part instanceof Grid) {
            return new RawAnswer(part.fields().stream()
                    .limit(part.fields().size() / 2)
                    .collect(Collectors.toMap(field -> field, key::get)));
        }
        List<Integer> shifts = Notations.NUMBERS.reader().apply(key.get(part.name()));
        return RawAnswer.of(part.name(), Notations.NUMBERS.writer().apply(shifts.subList(0, shifts.size() / 2)));
    }

    /** The answers of those who do not look at the problem, by name. They fill in every part. */
    static Map<String, RawAnswer> guesses(Given given, Problem problem, Random random) {
        Map<String, RawAnswer> guesses = new LinkedHashMap<>();
        for (int value = 0; value < 8; value++) {
            int constant = value;
            guesses.put("all " + value, fill(given, problem, (turn, column) -> constant, constant));
        }
        guesses.put("counting on", fill(given, problem, (turn, column) -> turn, 0));
        guesses.put("counting along each row", fill(given, problem, (turn, column) -> column, 0));
        guesses.put("at random", fill(given, problem, (turn, column) -> random.nextInt(5), random.nextInt(5)));
        return guesses;
    }

    private static RawAnswer fill(Given given, Problem problem, IntBinaryOperator cell, int elsewhere) {
        Map<String, String> form = new HashMap<>();
        for (Part part : problem.parts()) {
            if (part instanceof Grid grid) {
                List<String> fields = grid.fields().stream()
                        .sorted(Comparator.comparing(grid.layout()::indexOf))
                        .toList();
                for (int turn = 0; turn < fields.size(); turn++) {
                    int column = grid.layout().indexOf(fields.get(turn))
                            % grid.layout().columns();
                    form.put(fields.get(turn), Integer.toString(cell.applyAsInt(turn, column)));
                }
            } else if (part instanceof ItemSet) {
                int last = given.get(Params.TEXT).length()
                        - given.get(Params.PATTERN).length();
                form.put(
                        part.name(),
                        IntStream.rangeClosed(0, last).boxed().toList().toString());
            } else {
                form.put(part.name(), part.name().equals("witness") ? "ε" : Integer.toString(elsewhere));
            }
        }
        return new RawAnswer(form);
    }

    private static String anyField(Part part, Random random) {
        List<String> fields = part.fields();
        return fields.get(random.nextInt(fields.size()));
    }

    private static int near(int value, Random random) {
        int slipped = value + List.of(-2, -1, -1, 1, 1, 2).get(random.nextInt(6));
        return slipped < 0 ? near(value, random) : slipped;
    }
}

package org.tracesheet.exercise.shape.grid;

import static org.tracesheet.exercise.marking.RuleStuckException.unlessStuck;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Numerals;

/** Runs a grid's rules, right or faulty, on the key or on a student's values. */
final class GridEvaluator {

    /** Where the rules read other parts from. */
    final EarlierWork work;

    private final Grid grid;
    private final int[] asked;
    private final Map<String, GridValues> others = new HashMap<>();

    GridEvaluator(Grid grid, EarlierWork work) {
        this.grid = grid;
        this.asked = grid.layout().asked().toArray();
        this.work = work;
    }

    GridValues other(String name) {
        return others.computeIfAbsent(
                name,
                other -> Objects.requireNonNull(grid.otherGrids.get(name), name).read(work));
    }

    /** The table of a student who follows this rule throughout. */
    GridValues run(Rule rule) {
        GridValues table = grid.solved();
        for (int index : asked) {
            table.set(index, apply(rule, table, index).orElse(grid.key[index]));
        }
        return table;
    }

    /** Whether a cell is what this rule gives from the cells before it. */
    boolean follows(Rule rule, GridValues table, int index) {
        return apply(rule, table, index).equals(Optional.of(table.get(index)));
    }

    Mark mark(GridValues table, int index) {
        if (!table.isFilled(index)) {
            return Mark.BLANK;
        }
        if (table.get(index) == grid.key[index]) {
            return Mark.CORRECT;
        }
        boolean prefilled = grid.layout().prefilled().test(index);
        return Mark.of(false, !prefilled && grid.rules.stream().anyMatch(rule -> follows(rule, table, index)));
    }

    /** How many cells are wrong, counting no further than {@code enough}. */
    int countWrong(GridValues table, int enough) {
        return (int) Arrays.stream(asked)
                .filter(index -> mark(table, index) == Mark.WRONG)
                .limit(enough)
                .count();
    }

    /** How the rule gets a cell from these values, or from the key if it gets stuck on these. */
    Step explain(GridValues table, int index) {
        return describe(table, index)
                .or(() -> grid.onKeys().describe(grid.solved(), index))
                .orElseThrow();
    }

    private Optional<Step> describe(GridValues table, int index) {
        GridLayout layout = grid.layout();
        Set<String> highlights = new LinkedHashSet<>();
        Cell cell = new Cell(table, this, index, highlights);
        highlights.add(layout.rowSpot(cell.row()));
        highlights.add(layout.columnSpot(cell.column()));
        return unlessStuck(() -> {
            grid.rules.get(0).valueAt(cell); // only to highlight the cells that the rule reads
            return grid.describe(cell).filling(layout.field(index)).highlighting(highlights);
        });
    }

    /** Infinity stays infinity when a rule adds a cost to it. */
    private Optional<Integer> apply(Rule rule, GridValues table, int index) {
        return unlessStuck(() -> rule.valueAt(new Cell(table, this, index, null)))
                .map(value -> value >= Numerals.INFINITY / 2 ? Numerals.INFINITY : value);
    }
}

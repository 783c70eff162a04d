package org.tracesheet.exercise.shape.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Numerals;

/** Runs a grid's rules, right or faulty, on anybody's values. */
final class GridEvaluator {

    private final Grid grid;
    private final GridValues key;
    private final int[] asked;
    private final EarlierWork work;
    private final Map<String, GridValues> others = new HashMap<>();

    /** Reads other grids as their keys. */
    GridEvaluator(Grid grid) {
        this(grid, EarlierWork.NONE);
    }

    /** Reads other grids as the student filled them in. */
    GridEvaluator(Grid grid, EarlierWork work) {
        this.grid = grid;
        this.key = grid.solved();
        this.asked = grid.layout().asked();
        this.work = work;
    }

    Grid grid() {
        return grid;
    }

    EarlierWork work() {
        return work;
    }

    GridValues other(String name) {
        return others.computeIfAbsent(name, other -> grid.companion(other).read(work));
    }

    GridValues key() {
        return key;
    }

    IntStream asked() {
        return Arrays.stream(asked);
    }

    /** The table of a student who follows this rule throughout. */
    GridValues run(Rule rule) {
        GridValues table = grid.solved();
        for (int index : asked) {
            table.set(index, apply(rule, table, index).orElse(key.get(index)));
        }
        return table;
    }

    /** Whether a cell is what this rule gives from the cells before it. */
    boolean follows(Rule rule, GridValues table, int index) {
        return apply(rule, table, index)
                .filter(value -> value == table.get(index))
                .isPresent();
    }

    Mark mark(GridValues table, int index) {
        if (!table.isFilled(index)) {
            return Mark.BLANK;
        }
        if (table.get(index) == key.get(index)) {
            return Mark.CORRECT;
        }
        for (Rule rule : grid.rules()) {
            if (!grid.layout().prefilled().test(index) && follows(rule, table, index)) {
                return Mark.CARRIED;
            }
        }
        return Mark.WRONG;
    }

    /** How many cells are wrong, counting no further than {@code enough}. */
    int countWrong(GridValues table, int enough) {
        int wrong = 0;
        for (int i = 0; i < asked.length && wrong < enough; i++) {
            wrong += mark(table, asked[i]) == Mark.WRONG ? 1 : 0;
        }
        return wrong;
    }

    List<ExposedMistake> traps() {
        List<ExposedMistake> traps = new ArrayList<>();
        for (Grid.Twin twin : grid.twins()) {
            GridValues run = twin.trap() ? run(twin.rule()) : key;
            int wrong = countWrong(run, 2);
            if (wrong > 0) {
                traps.add(new ExposedMistake(twin.diagnosis().mistake(), wrong == 1, run::typed));
            }
        }
        return traps;
    }

    /** How the rule gets a cell from these values, or from the key if these lead nowhere. */
    Step explain(GridValues table, int index) {
        return describe(table, index)
                .or(() -> new GridEvaluator(grid).describe(key, index))
                .orElseThrow();
    }

    private Optional<Step> describe(GridValues table, int index) {
        GridLayout layout = grid.layout();
        Set<String> lights = new LinkedHashSet<>();
        Cell cell = new Cell(table, this, index, lights);
        lights.add(layout.rowSpot(cell.row()));
        lights.add(layout.columnSpot(cell.column()));
        return Cell.unlessStuck(() -> {
            grid.rules().get(0).valueAt(cell);
            return grid.describe(cell).filling(layout.field(index)).highlighting(lights);
        });
    }

    private Optional<Integer> apply(Rule rule, GridValues table, int index) {
        return Cell.unlessStuck(() -> {
            int value = rule.valueAt(new Cell(table, this, index, null));
            return value >= Numerals.INFINITY / 2 ? Numerals.INFINITY : value;
        });
    }
}

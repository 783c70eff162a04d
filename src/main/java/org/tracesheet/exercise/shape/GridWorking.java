package org.tracesheet.exercise.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tracesheet.exercise.Mark;
import org.tracesheet.exercise.Numerals;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.Trap;
import org.tracesheet.exercise.Work;

/** Runs a grid's rules, right or faulty, on anybody's values. */
final class GridWorking {

    private final Grid grid;
    private final Table key;
    private final int[] asked;
    private final Work work;
    private final Map<String, Table> others = new HashMap<>();

    /** Reads other grids as their keys. */
    GridWorking(Grid grid) {
        this(grid, Work.NONE);
    }

    /** Reads other grids as the student filled them in. */
    GridWorking(Grid grid, Work work) {
        this.grid = grid;
        this.key = grid.solved();
        this.asked = grid.layout().asked();
        this.work = work;
    }

    Grid grid() {
        return grid;
    }

    Work work() {
        return work;
    }

    Table other(String name) {
        return others.computeIfAbsent(name, other -> grid.companion(other).read(work));
    }

    Table key() {
        return key;
    }

    IntStream asked() {
        return Arrays.stream(asked);
    }

    /** The table of a student who follows this rule throughout. */
    Table run(Rule rule) {
        Table table = grid.solved();
        for (int index : asked) {
            table.set(index, apply(rule, table, index).orElse(key.get(index)));
        }
        return table;
    }

    /** Whether a cell is what this rule gives from the cells before it. */
    boolean follows(Rule rule, Table table, int index) {
        return apply(rule, table, index)
                .filter(value -> value == table.get(index))
                .isPresent();
    }

    Mark mark(Table table, int index) {
        if (!table.isFilled(index)) {
            return Mark.BLANK;
        }
        if (table.get(index) == key.get(index)) {
            return Mark.CORRECT;
        }
        for (Rule rule : grid.rules()) {
            if (!grid.layout().given().test(index) && follows(rule, table, index)) {
                return Mark.CARRIED;
            }
        }
        return Mark.WRONG;
    }

    /** How many cells are wrong, counting no further than {@code enough}. */
    int countWrong(Table table, int enough) {
        int wrong = 0;
        for (int i = 0; i < asked.length && wrong < enough; i++) {
            wrong += mark(table, asked[i]) == Mark.WRONG ? 1 : 0;
        }
        return wrong;
    }

    List<Trap> traps() {
        List<Trap> traps = new ArrayList<>();
        for (Grid.Twin twin : grid.twins()) {
            Table run = twin.trap() ? run(twin.rule()) : key;
            int wrong = countWrong(run, 2);
            if (wrong > 0) {
                traps.add(new Trap(twin.diagnosis().mistake(), wrong == 1, run::typed));
            }
        }
        return traps;
    }

    /** How the rule gets a cell from these values, or from the key if these lead nowhere. */
    Step explain(Table table, int index) {
        return describe(table, index)
                .or(() -> new GridWorking(grid).describe(key, index))
                .orElseThrow();
    }

    private Optional<Step> describe(Table table, int index) {
        Layout layout = grid.layout();
        Set<String> lights = new LinkedHashSet<>();
        Cell cell = new Cell(table, this, index, lights);
        lights.add(layout.rowSpot(cell.row()));
        lights.add(layout.columnSpot(cell.column()));
        return Cell.unlessStuck(() -> {
            grid.rules().get(0).valueAt(cell);
            return grid.describe(cell).filling(layout.field(index)).lighting(lights);
        });
    }

    private Optional<Integer> apply(Rule rule, Table table, int index) {
        return Cell.unlessStuck(() -> {
            int value = rule.valueAt(new Cell(table, this, index, null));
            return value >= Numerals.INFINITY / 2 ? Numerals.INFINITY : value;
        });
    }
}

package org.tracesheet.exercise.shape.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * A table of whole numbers with its key and its rule. The rule finds carried errors and explains each step; its faulty
 * twins recognise mistakes and tell the generator whether a problem is worth setting.
 *
 * <p>A kind builds a grid up in {@code pose}; nothing changes it afterwards.
 */
public final class Grid implements Part {

    /** A faulty twin of the rule. One that any problem would expose is no reason to set this problem. */
    record Twin(Verdict.Diagnosis diagnosis, Rule rule, boolean trap) {}

    private final int[] key;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Twin> twins = new ArrayList<>();
    private final Map<String, Grid> companions = new HashMap<>();
    private GridLayout layout;
    private int weight = 6;
    private Function<Cell, Text> explanation = cell -> Text.of("step.cell");
    private @Nullable Function<Cell, Figure> drawing;

    private Grid(String name, int[][] key, boolean flat, Axis side) {
        this.key = Arrays.stream(key).flatMapToInt(Arrays::stream).toArray();
        this.layout = new GridLayout(name, key.length, key[0].length, flat, false, List.of(), side, index -> false);
    }

    public static Grid row(String name, Text label, int[] key) {
        return new Grid(name, new int[][] {key}, true, new Axis(label, List.of(label)));
    }

    public static Grid matrix(String name, Axis side, int[][] key) {
        return new Grid(name, key, false, side);
    }

    public Grid headed(Axis... top) {
        return laidOut(layout.byColumns(), List.of(top), layout.prefilled());
    }

    /** Has the cells worked out column by column, not row by row. */
    public Grid byColumns() {
        return laidOut(true, layout.top(), layout.prefilled());
    }

    /** Fills in for the student the cells whose row and column pass the test. */
    public Grid prefilled(BiPredicate<Integer, Integer> given) {
        int columns = layout.columns();
        return laidOut(layout.byColumns(), layout.top(), index -> given.test(index / columns, index % columns));
    }

    /** Adds a way to get a cell. The first is the one explained; following any of them carries an error. */
    public Grid rule(Rule rule) {
        rules.add(rule);
        return this;
    }

    /** Lets the rules read another grid of the problem, through {@link Cell#from}. */
    public Grid reading(Grid other) {
        companions.put(other.name(), other);
        return this;
    }

    /** Adds a mistake; add the likeliest first. */
    public Grid mistake(String name, Rule faulty) {
        twins.add(new Twin(Verdict.Diagnosis.of(name), faulty, true));
        return this;
    }

    /** Adds a mistake that is recognised, but that does not make a problem worth setting. */
    public Grid minorMistake(Verdict.Diagnosis diagnosis, Rule faulty) {
        twins.add(new Twin(diagnosis, faulty, false));
        return this;
    }

    /** Says in a sentence how a cell follows; the cells that it or the rule reads are lit. */
    public Grid explainedBy(Function<Cell, Text> sentence) {
        explanation = sentence;
        return this;
    }

    public Grid illustratedBy(Function<Cell, Figure> figure) {
        drawing = figure;
        return this;
    }

    public Grid withWeight(int share) {
        weight = share;
        return this;
    }

    public GridLayout layout() {
        return layout;
    }

    /** The key, with every cell counted as blank. */
    public GridValues solved() {
        return new GridValues(layout, key);
    }

    /** The student's values, to carry into a later part. */
    public GridValues read(EarlierWork work) {
        return read(work.answerTo(this));
    }

    /** The table of a student who writes {@code value} in one cell and works on faithfully from there. */
    public RawAnswer withSlip(int row, int column, int value) {
        int slip = layout.index(row, column);
        Rule faithful = rules.get(0);
        return new GridEvaluator(this)
                .run(cell -> layout.index(cell.row(), cell.column()) == slip ? value : faithful.valueAt(cell))
                .typed();
    }

    @Override
    public String name() {
        return layout.name();
    }

    @Override
    public int weight() {
        return weight;
    }

    @Override
    public List<String> fields() {
        return Arrays.stream(layout.asked()).mapToObj(layout::field).toList();
    }

    @Override
    public JsonNode key() {
        return layout.json(index -> Numerals.json(key[index]));
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return layout.readJson(answer);
    }

    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        return layout.unreadable(typed);
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return new GridMarker(new GridEvaluator(this, work), read(typed)).verdict();
    }

    @Override
    public Mark markOf(String field, Verdict verdict) {
        return verdict.marks().get(layout.indexOf(field));
    }

    @Override
    public JsonNode marksJson(List<Mark> marks) {
        return layout.json(index -> Json.of(marks.get(index)));
    }

    @Override
    public List<Step> steps() {
        GridEvaluator working = new GridEvaluator(this);
        GridValues solved = solved();
        return Arrays.stream(layout.asked())
                .mapToObj(index -> working.explain(solved, index))
                .toList();
    }

    @Override
    public List<String> knownMistakes() {
        return twins.stream().map(twin -> twin.diagnosis().mistake()).toList();
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        return new GridEvaluator(this).traps();
    }

    @Override
    public boolean isBlindFill(RawAnswer typed) {
        return new BlindFills(this).includes(read(typed));
    }

    List<Rule> rules() {
        return rules;
    }

    List<Twin> twins() {
        return twins;
    }

    Grid companion(String name) {
        return Objects.requireNonNull(companions.get(name), name);
    }

    Step describe(Cell cell) {
        Step step = Step.of(explanation.apply(cell));
        return drawing == null ? step : step.withFigure(drawing.apply(cell));
    }

    /** The values typed, whatever they are worth. */
    public GridValues read(RawAnswer typed) {
        return solved().fill(typed);
    }

    private Grid laidOut(boolean byColumns, List<Axis> top, IntPredicate given) {
        layout = new GridLayout(
                name(), layout.rows(), layout.columns(), layout.flat(), byColumns, top, layout.side(), given);
        return this;
    }
}

package org.tracesheet.exercise.shape.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tracesheet.exercise.figure.Figure;
import org.tracesheet.exercise.marking.AbstractPart;
import org.tracesheet.exercise.marking.EarlierWork;
import org.tracesheet.exercise.marking.ExposedMistake;
import org.tracesheet.exercise.marking.Mark;
import org.tracesheet.exercise.marking.RawAnswer;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.marking.Verdict;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;

/**
 * A table of whole numbers with its key and its {@link Rule}. The rule finds carried errors and explains each step.
 * Faulty versions of it recognise mistakes, and tell the generator whether a problem is worth setting.
 */
public final class Grid extends AbstractPart<Rule, Grid> {

    /** By row-major index. */
    final int[] key;

    final List<Rule> rules = new ArrayList<>();
    final Map<String, Grid> otherGrids = new HashMap<>();

    /**
     * What {@link GridMarker#blindWrong} found, or 0. It depends on the key alone and is slow to find, so it is kept.
     */
    int blindWrong;

    private GridLayout layout;
    private Function<Cell, Text> explanation = cell -> Text.of("step.cell");
    private @Nullable Function<Cell, Figure> illustration;

    private Grid(String name, int[][] key, boolean flat, Axis side) {
        super(name, 6);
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
    public Grid prefilled(BiPredicate<Integer, Integer> test) {
        int columns = layout.columns();
        return laidOut(layout.byColumns(), layout.top(), index -> test.test(index / columns, index % columns));
    }

    /** Adds a way to get a cell. The first is the one explained; following any of them carries an error. */
    public Grid rule(Rule rule) {
        rules.add(rule);
        return this;
    }

    /** Lets the rules read another grid of the problem, through {@link Cell#from}. */
    public Grid reading(Grid other) {
        otherGrids.put(other.name(), other);
        return this;
    }

    /** Says in a sentence how a cell follows. The cells that it or the rule reads are highlighted. */
    public Grid explainedBy(Function<Cell, Text> sentence) {
        explanation = sentence;
        return this;
    }

    public Grid illustratedBy(Function<Cell, Figure> figure) {
        illustration = figure;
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

    /** The values typed, even if they are a blind fill. */
    public GridValues read(RawAnswer typed) {
        return solved().fill(typed);
    }

    /** The answer of a student who writes {@code value} in one cell and follows the rule from there on. */
    public RawAnswer withSlip(int row, int column, int value) {
        int slip = layout.index(row, column);
        Rule rule = rules.get(0);
        return onKeys().run(cell -> layout.index(cell.row(), cell.column()) == slip ? value : rule.valueAt(cell))
                .typed();
    }

    @Override
    public List<String> fields() {
        return layout.asked().mapToObj(layout::field).toList();
    }

    @Override
    public JsonNode key() {
        return layout.json(index -> Numerals.json(key[index]));
    }

    @Override
    public RawAnswer readJson(JsonNode answer) {
        return layout.readJson(answer);
    }

    /** JSON can write in prefilled cells too. */
    @Override
    public Map<String, Text> unreadable(RawAnswer typed) {
        return typed.unreadable(
                IntStream.range(0, key.length).mapToObj(layout::field).toList(),
                (field, text) -> Numerals.read(text).isPresent()
                        ? Optional.empty()
                        : Optional.of(Text.of("answer.not-a-number", Json.excerpt(text))));
    }

    @Override
    public Verdict mark(RawAnswer typed, EarlierWork work) {
        return new GridMarker(this, mistakes, read(typed), work).verdict();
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
        GridEvaluator evaluator = onKeys();
        GridValues solved = solved();
        return layout.asked()
                .mapToObj(index -> evaluator.explain(solved, index))
                .toList();
    }

    @Override
    public List<ExposedMistake> exposedMistakes() {
        GridEvaluator evaluator = onKeys();
        return mistakes.exposed(
                rule -> evaluator.countWrong(evaluator.run(rule), 2),
                rule -> evaluator.run(rule).typed());
    }

    @Override
    public boolean isBlindFill(RawAnswer typed) {
        return new GridMarker(this, mistakes, read(typed), EarlierWork.NONE).isBlindFill();
    }

    /** An evaluator that reads the problem's other parts as their keys. */
    GridEvaluator onKeys() {
        return new GridEvaluator(this, EarlierWork.NONE);
    }

    Step describe(Cell cell) {
        Step step = Step.of(explanation.apply(cell));
        return illustration == null ? step : step.withFigure(illustration.apply(cell));
    }

    private Grid laidOut(boolean byColumns, List<Axis> top, IntPredicate prefilled) {
        layout = new GridLayout(
                name(), layout.rows(), layout.columns(), layout.flat(), byColumns, top, layout.side(), prefilled);
        return this;
    }
}

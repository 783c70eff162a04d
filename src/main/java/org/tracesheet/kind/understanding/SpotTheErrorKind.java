package org.tracesheet.kind.understanding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Position;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Recipe;
import org.tracesheet.exercise.marking.Part;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.notation.Numerals;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.kind.prefix.TableConvention;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Find the one slip in somebody else's solved table, which comes from any other kind that has one. */
public final class SpotTheErrorKind extends Kind {

    /** Any kind with a part of one of these names is offered, so such a part must be a {@link Grid}. */
    private static final List<String> GRID_PARTS = List.of("table", "matrix", "states");

    private static final Param<JsonNode> WITH = givens("with").optional();
    private static final Param<JsonNode> PROBLEM = givens("problem");
    private static final Param<List<Integer>> SLIP = Params.listOf(Params.number("slip", -1_000, 100_000), 3);

    /** The given {@code of}: the kind whose table is shown. */
    private final Param<Kind> of;

    /** Offers those of the other kinds that have a grid. */
    public SpotTheErrorKind(List<Kind> others) {
        this(Params.oneOf(
                "of",
                others.stream()
                        .filter(kind -> !Collections.disjoint(kind.parts(), GRID_PARTS))
                        .toList()));
    }

    private SpotTheErrorKind(Param<Kind> of) {
        super(
                "spot-the-error",
                List.of(of, WITH, PROBLEM, SLIP, TableConvention.PARAM, Params.INDEX_BASE),
                List.of("cell", "value"));
        this.of = of;
        setMistakesToExpose(1); // In some tables no cell depends on another, so a slip cannot spread.
    }

    @Override
    public void draw(Draw draw) {
        Kind kind = draw.find(of).orElseThrow();
        ObjectNode recipe = Json.NODES.objectNode();
        // A course sets these two for all its questions, so pass them on to the inner problem.
        Stream.<Param<?>>of(TableConvention.PARAM, Params.INDEX_BASE)
                .filter(kind.params()::contains)
                .forEach(param ->
                        recipe.set(param.name(), Json.of(draw.find(param).orElseThrow())));
        draw.find(WITH).ifPresent(with -> recipe.setAll((ObjectNode) with));
        Supplier<Given> inner = () -> draw.nested(Recipe.read(kind, recipe, draw.difficulty()));
        JsonNode problem = draw.value(PROBLEM, () -> inner.get().json());
        draw.value(SLIP, () -> {
            SlippedGrid slipped = SlippedGrid.draw(
                    draw.random(), gridOf(Given.read(kind, problem).pose()));
            return List.of(slipped.row(), slipped.column(), slipped.value());
        });
    }

    @Override
    public Problem pose(Given given) {
        Problem original = Given.read(given.get(of), given.get(PROBLEM)).pose();
        SlippedGrid slipped = slipped(gridOf(original), given.get(SLIP));
        Position slip = slipped.slip();
        List<Position> spoilt = slipped.spoilt();
        SingleValue<List<Integer>> cell = SingleValue.of(
                        "cell", cellNotation(slipped.grid().layout().flat()), slipped.name(slip))
                .withWeight(2)
                .withSteps(() -> steps(slipped, spoilt));
        spoilt.forEach(later -> cell.mistake("blames-a-later-cell", slipped.name(later)));
        int right = slipped.right(slip);
        SingleValue<Integer> value = SingleValue.number("value", right)
                .carriedFrom(work -> spoilt.stream()
                        .filter(later -> slipped.name(later).equals(cell.read(work)))
                        .map(slipped::right)
                        .findFirst()
                        .orElse(right))
                .mistake("repeats-the-slip", slipped.value())
                .withSteps(() -> List.of(step("step.value", Numerals.show(right))));

        List<Text> statement = new ArrayList<>(List.of(say("statement")));
        original.statement().forEach(paragraph -> statement.add(say("quoted", paragraph)));
        List<Part> parts = List.of(cell, value);
        return new Problem(this, statement, original.conventions(), original.figures(), List.of(), parts, parts, 0)
                .withHardSteps(original.hardSteps())
                .withFigure(slipped.figure(say("caption")));
    }

    private List<Step> steps(SlippedGrid slipped, List<Position> spoilt) {
        String field = slipped.field(slipped.slip());
        Text where = slipped.inWords(slipped.slip());
        List<Step> steps = new ArrayList<>(
                List.of(step("step.start"), step("step.check", where).highlighting(List.of(field))));
        slipped.grid().steps().stream()
                .filter(step -> field.equals(step.fills()))
                .forEach(step -> steps.add(new Step(step.text(), null, step.highlights(), step.figure())));
        steps.add(step("step.slip", where, Numerals.show(slipped.value()), spoilt.size())
                .highlighting(Stream.concat(Stream.of(field), spoilt.stream().map(slipped::field))
                        .toList()));
        return steps;
    }

    /** A cell of a row is one number in JSON, and a cell of a matrix a pair. */
    private Notation<List<Integer>> cellNotation(boolean flat) {
        Notation<List<Integer>> list = Notations.NUMBERS;
        Text help = say(flat ? "help.row" : "help.matrix");
        return new Notation<>(
                text -> {
                    List<Integer> numbers = list.reader().apply(text);
                    if (numbers.size() != (flat ? 1 : 2)) {
                        throw new BadInputException(help);
                    }
                    return numbers;
                },
                list.writer(),
                numbers ->
                        flat ? Numerals.json(numbers.get(0)) : list.jsonWriter().apply(numbers),
                list.jsonReader(),
                help,
                false);
    }

    private static Grid gridOf(Problem problem) {
        return problem.parts().stream()
                .filter(part -> part instanceof Grid && !part.fields().isEmpty())
                .map(Grid.class::cast)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "spot-the-error.no-grid", problem.kind().name()));
    }

    private static SlippedGrid slipped(Grid grid, List<Integer> slip) {
        if (slip.size() != 3 || !SlippedGrid.asked(grid).contains(new Position(slip.get(0), slip.get(1)))) {
            throw new BadInputException("spot-the-error.bad-slip");
        }
        SlippedGrid slipped = new SlippedGrid(grid, slip.get(0), slip.get(1), slip.get(2));
        if (slipped.right(slipped.slip()) == slipped.value()) {
            throw new BadInputException("spot-the-error.no-slip", slipped.value());
        }
        return slipped;
    }

    private static Param<JsonNode> givens(String name) {
        Function<JsonNode, JsonNode> reader = node -> {
            if (!node.isObject()) {
                throw new BadInputException("spot-the-error.not-givens");
            }
            return node;
        };
        return Param.of(name, reader, JsonNode::deepCopy, "{\"type\":\"object\"}");
    }
}

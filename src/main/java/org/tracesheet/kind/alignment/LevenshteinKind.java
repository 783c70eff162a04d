package org.tracesheet.kind.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tracesheet.algorithm.EditCosts;
import org.tracesheet.algorithm.EditDistance;
import org.tracesheet.algorithm.Into;
import org.tracesheet.algorithm.Position;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.SingleValue;

/** Fill in the edit-distance matrix of two words, read the distance off it, and give the edits. */
final class LevenshteinKind implements Kind {

    private static final Param<Word> SOURCE = WordPair.param("source");
    private static final Param<Word> TARGET = WordPair.param("target");
    private static final Param<String> INTO = Params.oneOf("into", List.of("word", "substring", "subsequence"));

    @Override
    public String name() {
        return "levenshtein";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(SOURCE, TARGET, EditPrices.REPLACE, EditPrices.INSERT, EditPrices.ERASE, INTO);
    }

    @Override
    public List<String> parts() {
        return List.of("matrix", "distance", "edits");
    }

    @Override
    public void draw(Draw draw) {
        WordPair.draw(draw, SOURCE, TARGET, draw.byDifficulty(5, 7, 9));
    }

    @Override
    public int hardSteps(Given given) {
        return new WordPair(given.get(SOURCE), given.get(TARGET)).matchingCells();
    }

    @Override
    public Problem pose(Given given) {
        Word source = given.get(SOURCE);
        Word target = given.get(TARGET);
        EditPrices insert = given.get(EditPrices.INSERT);
        EditPrices erase = given.get(EditPrices.ERASE);
        EditPrices replace = given.get(EditPrices.REPLACE);
        EditCosts costs = EditPrices.costs(insert, erase, replace, target.alphabet());
        Into into = Into.valueOf(given.get(INTO).toUpperCase(Locale.ROOT));
        EditDistance key = EditDistance.of(source, target, costs, into);
        EditMatrixRules rules = new EditMatrixRules(new WordPair(source, target), costs, into);
        EditChainJudge chains = new EditChainJudge(source, target, costs, into);

        Grid matrix = rules.grid(key.matrix());
        SingleValue<Integer> distance = SingleValue.number("distance", key.distance())
                .carriedFrom(work -> readOff(matrix.read(work), into))
                .withSteps(() -> List.of(readOffStep(matrix, key, into)));
        SingleValue<List<Word>> edits = SingleValue.of(
                        "edits", Notations.words(source, target).withHelp(say("help")), key.edits())
                .withWeight(2)
                .validatedBy(chain -> chains.objection(chain, key.distance()))
                .carriedIf((chain, work) -> chains.costsExactly(chain, readOff(matrix.read(work), into)))
                .withSteps(
                        () -> rules.words().walkBack(matrix, key.path(), rules::move, say("step.edits", key.edits())));
        return Problem.of(this, say("statement", source, chains.goal()), matrix, distance, edits)
                .withParagraph(say("costs", insert.inWords(), erase.inWords(), replace.inWords()))
                .withConvention(say("convention." + given.get(INTO)));
    }

    private static int readOff(GridValues matrix, Into into) {
        return into == Into.SUBSTRING
                ? Arrays.stream(matrix.row(matrix.rows() - 1)).min().orElseThrow()
                : matrix.last();
    }

    private Step readOffStep(Grid matrix, EditDistance key, Into into) {
        Position end = key.path().get(key.path().size() - 1);
        return Step.of(say(into == Into.SUBSTRING ? "step.least" : "step.corner", key.distance()))
                .highlighting(List.of(matrix.layout().field(end.row(), end.column())));
    }
}

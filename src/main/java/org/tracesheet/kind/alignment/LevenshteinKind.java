package org.tracesheet.kind.alignment;

import static org.tracesheet.kind.alignment.WordPair.SOURCE;
import static org.tracesheet.kind.alignment.WordPair.TARGET;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tracesheet.algorithm.EditCosts;
import org.tracesheet.algorithm.EditDistance;
import org.tracesheet.algorithm.Into;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.SingleValue;

/** Fill in the edit-distance matrix of two words, read the distance off it, and give the edits. */
public final class LevenshteinKind extends Kind {

    private static final Param<String> INTO = Params.oneOf("into", List.of("word", "substring", "subsequence"));

    public LevenshteinKind() {
        super(
                "levenshtein",
                List.of(SOURCE, TARGET, EditPrices.REPLACE, EditPrices.INSERT, EditPrices.ERASE, INTO),
                List.of("matrix", "distance", "edits"));
    }

    @Override
    public void draw(Draw draw) {
        WordPair.draw(draw, SOURCE, TARGET, draw.byDifficulty(5, 7, 9));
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
        EditChainJudge judge = new EditChainJudge(source, target, costs, into);

        Grid matrix = rules.grid(key.matrix());
        Step result = step(into == Into.SUBSTRING ? "step.least" : "step.corner", key.distance());
        SingleValue<Integer> distance = SingleValue.number("distance", key.distance())
                .carriedFrom(work -> readOff(matrix.read(work), into))
                .withSteps(() -> WordPair.readOff(matrix, key.path(), result));
        Notation<List<Word>> notation = Notations.words(source, target).withHelp(say("help"));
        List<Word> chain = key.edits();
        SingleValue<List<Word>> edits = SingleValue.of("edits", notation, chain)
                .withWeight(2)
                .withSteps(() -> rules.words().walkBack(matrix, key.path(), rules::move, say("step.edits", chain)));
        judge.validate(edits, key.distance(), work -> readOff(matrix.read(work), into));
        return Problem.of(this, say("statement", source, judge.goal()), matrix, distance, edits)
                .withParagraph(say("costs", insert.inWords(), erase.inWords(), replace.inWords()))
                .withConvention(say("convention." + given.get(INTO)))
                .withHardSteps(rules.words().matchingCells());
    }

    private static int readOff(GridValues matrix, Into into) {
        return into == Into.SUBSTRING
                ? Arrays.stream(matrix.row(matrix.rows() - 1)).min().orElseThrow()
                : matrix.last();
    }
}

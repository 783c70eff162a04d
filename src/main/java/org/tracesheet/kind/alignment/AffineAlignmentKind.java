package org.tracesheet.kind.alignment;

import java.util.List;
import org.tracesheet.algorithm.AffineAlignment;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.language.Text;

/** Align two words when opening a gap costs extra, with Gotoh's three matrices. */
final class AffineAlignmentKind implements Kind {

    private static final Param<Word> SOURCE = WordPair.param("source");
    private static final Param<Word> TARGET = WordPair.param("target");
    private static final Param<Integer> REPLACE =
            Params.number("replace", 0, 99).orElse(3);
    private static final Param<Integer> OPEN = Params.number("gap-open", 0, 99).orElse(2);
    private static final Param<Integer> EXTEND =
            Params.number("gap-extend", 0, 99).orElse(1);

    @Override
    public String name() {
        return "affine-alignment";
    }

    @Override
    public List<Param<?>> params() {
        return List.of(SOURCE, TARGET, REPLACE, OPEN, EXTEND);
    }

    @Override
    public List<String> parts() {
        return List.of("matrix", "erasing", "inserting", "distance", "alignment");
    }

    /** The target is the longer by two or more, so that there is a gap worth extending. */
    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(TARGET).map(RandomWords::alphabetFor).orElse(RandomWords.DNA);
        Word source = draw.word(SOURCE, draw.byDifficulty(3, 4, 5), alphabet, RandomWords::any);
        int length = Math.min(Params.LONGEST_MATRIX_SIDE, source.length() + draw.byDifficulty(2, 2, 3));
        draw.word(TARGET, length, RandomWords.alphabetFor(source), RandomWords.resembling(source));
    }

    @Override
    public int hardSteps(Given given) {
        return new WordPair(given.get(SOURCE), given.get(TARGET)).matchingCells();
    }

    @Override
    public Problem pose(Given given) {
        WordPair words = new WordPair(given.get(SOURCE), given.get(TARGET));
        GotohRules rules = new GotohRules(words, given.get(REPLACE), given.get(OPEN), given.get(EXTEND));
        AffineAlignment key =
                AffineAlignment.of(words.down(), words.across(), rules.replace(), rules.open(), rules.extend());
        Grid matrix = rules.best(key.matrix());
        Grid erasing = rules.gap(GotohRules.GapMatrix.ERASING, key.erasing()).reading(matrix);
        Grid inserting =
                rules.gap(GotohRules.GapMatrix.INSERTING, key.inserting()).reading(matrix);
        matrix.reading(erasing).reading(inserting);

        String corner =
                matrix.layout().field(words.down().length(), words.across().length());
        SingleValue<Integer> distance = SingleValue.number("distance", key.distance())
                .carriedFrom(work -> matrix.read(work).last())
                .withSteps(() ->
                        List.of(Step.of(say("step.corner", key.distance())).highlighting(List.of(corner))));
        AlignmentJudge rows = new AlignmentJudge(rules);
        List<Word> cheapest = rows.spell(key.path());
        Word dash = rows.gap();
        Text help = say("help", dash, Word.of("x").plus(dash).plus(Word.of("z")), Word.of("xyz"));
        SingleValue<List<Word>> alignment = SingleValue.of(
                        "alignment",
                        Notations.words(words.down(), words.across()).withHelp(help),
                        cheapest)
                .withWeight(2)
                .validatedBy(typed -> rows.objection(typed, key.distance()))
                .carriedIf((typed, work) ->
                        rows.costsExactly(typed, matrix.read(work).last()))
                .withSteps(() -> words.walkBack(
                        matrix, key.path(), rules::move, say("step.alignment", cheapest, key.distance())));
        Text statement = say("statement", words.down(), words.across());
        return Problem.of(this, statement, matrix, erasing, inserting, distance, alignment)
                .withParagraph(say("costs", rules.replace(), rules.open(), rules.extend()))
                .withConvention(say("convention", Word.of("x--y"), Word.of("xzzy")));
    }
}

package org.tracesheet.kind.alignment;

import java.util.List;
import org.tracesheet.algorithm.AffineAlignment;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.language.Text;

/** Align two words when opening a gap costs extra, with Gotoh's three matrices. */
public final class AffineAlignmentKind extends Kind {

    private static final Param<Integer> REPLACE =
            Params.number("replace", 0, 99).orElse(3);
    private static final Param<Integer> OPEN = Params.number("gap-open", 0, 99).orElse(2);
    private static final Param<Integer> EXTEND =
            Params.number("gap-extend", 0, 99).orElse(1);

    public AffineAlignmentKind() {
        super(
                "affine-alignment",
                List.of(WordPair.SOURCE, WordPair.TARGET, REPLACE, OPEN, EXTEND),
                List.of("matrix", "erasing", "inserting", "distance", "alignment"));
    }

    /** The target is longer by two or more, so that there is a gap worth extending. */
    @Override
    public void draw(Draw draw) {
        Word alphabet = draw.find(WordPair.TARGET).map(RandomWords::alphabetFor).orElse(RandomWords.DNA);
        Word source = draw.word(WordPair.SOURCE, draw.byDifficulty(3, 4, 5), alphabet, RandomWords::any);
        int length = Math.min(Params.MAX_MATRIX_SIDE, source.length() + draw.byDifficulty(2, 2, 3));
        draw.word(WordPair.TARGET, length, RandomWords.alphabetFor(source), RandomWords.resembling(source));
    }

    @Override
    public Problem pose(Given given) {
        WordPair words = new WordPair(given.get(WordPair.SOURCE), given.get(WordPair.TARGET));
        GotohRules rules = new GotohRules(words, given.get(REPLACE), given.get(OPEN), given.get(EXTEND));
        AffineAlignment key =
                AffineAlignment.of(words.down(), words.across(), rules.replace(), rules.open(), rules.extend());
        Grid matrix = rules.best(key.matrix());
        Grid erasing = rules.gap(GotohRules.Gap.ERASING, key.erasing()).reading(matrix);
        Grid inserting = rules.gap(GotohRules.Gap.INSERTING, key.inserting()).reading(matrix);
        matrix.reading(erasing).reading(inserting);

        SingleValue<Integer> distance = SingleValue.number("distance", key.distance())
                .carriedFrom(work -> matrix.read(work).last())
                .withSteps(() -> WordPair.readOff(matrix, key.path(), step("step.corner", key.distance())));
        AlignmentJudge judge = new AlignmentJudge(rules);
        List<Word> cheapest = judge.spell(key.path());
        Word dash = judge.gap();
        Text help = say("help", dash, Word.of("x").plus(dash).plus(Word.of("z")), Word.of("xyz"));
        Notation<List<Word>> notation =
                Notations.words(words.down(), words.across()).withHelp(help);
        Text conclusion = say("step.alignment", cheapest, key.distance());
        SingleValue<List<Word>> alignment = SingleValue.of("alignment", notation, cheapest)
                .withWeight(2)
                .withSteps(() -> words.walkBack(matrix, key.path(), GotohRules::move, conclusion));
        judge.validate(alignment, key.distance(), work -> matrix.read(work).last());
        Text statement = say("statement", words.down(), words.across());
        return Problem.of(this, statement, matrix, erasing, inserting, distance, alignment)
                .withParagraph(say("costs", rules.replace(), rules.open(), rules.extend()))
                .withConvention(say("convention", Word.of("x--y"), Word.of("xzzy")))
                .withHardSteps(words.matchingCells());
    }
}

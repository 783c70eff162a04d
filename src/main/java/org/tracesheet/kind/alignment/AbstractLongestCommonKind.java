package org.tracesheet.kind.alignment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Position;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.language.Text;

/** What the two kinds that courses call "LCS" have in common. */
abstract class AbstractLongestCommonKind implements Kind {

    private static final Param<Word> FIRST = WordPair.param("first");
    private static final Param<Word> SECOND = WordPair.param("second");

    /** The key: a matrix, one longest word, and the path that spells it. */
    record LongestCommonKey(Grid matrix, Word witness, List<Position> path) {}

    abstract LongestCommonKey solve(WordPair words);

    abstract int readOff(GridValues matrix);

    abstract boolean occursIn(Word word, Word candidate);

    /** Whether tracing back through this matrix, right or not, can spell this word. */
    abstract boolean spells(GridValues matrix, WordPair words, Word candidate);

    @Override
    public List<Param<?>> params() {
        return List.of(FIRST, SECOND);
    }

    @Override
    public List<String> parts() {
        return List.of("matrix", "length", "witness");
    }

    @Override
    public void draw(Draw draw) {
        WordPair.draw(draw, FIRST, SECOND, draw.byDifficulty(5, 7, 9));
    }

    @Override
    public int hardSteps(Given given) {
        return new WordPair(given.get(FIRST), given.get(SECOND)).matchingCells();
    }

    @Override
    public Problem pose(Given given) {
        WordPair words = new WordPair(given.get(FIRST), given.get(SECOND));
        LongestCommonKey key = solve(words);
        int longest = key.witness().length();
        Position end = key.path().get(key.path().size() - 1);

        Grid matrix = key.matrix();
        SingleValue<Integer> length = SingleValue.number("length", longest)
                .carriedFrom(work -> readOff(matrix.read(work)))
                .withSteps(() -> List.of(Step.of(say("step.length", longest))
                        .highlighting(List.of(matrix.layout().field(end.row(), end.column())))));
        SingleValue<Word> witness = SingleValue.of(
                        "witness", Notations.word(words.down(), words.across()), key.witness())
                .validatedBy(word -> objection(words, word, longest))
                .carriedIf((word, work) -> spells(matrix.read(work), words, word))
                .withSteps(() -> words.walkBack(
                        matrix,
                        key.path(),
                        (from, to) -> move(words, from, to),
                        Text.of("common.spelt", key.witness())));
        return Problem.of(this, say("statement", words.down(), words.across()), matrix, length, witness)
                .withConvention(say("convention"));
    }

    private Optional<Text> objection(WordPair words, Word candidate, int longest) {
        return Stream.of(words.down(), words.across())
                .filter(word -> !occursIn(word, candidate))
                .map(word -> say("not-in", candidate, word))
                .findFirst()
                .or(() -> candidate.length() < longest
                        ? Optional.of(Text.of("common.too-short", candidate))
                        : Optional.empty());
    }

    private static Text move(WordPair words, Position from, Position to) {
        if (from.row() == to.row() || from.column() == to.column()) {
            return Text.of(from.row() == to.row() ? "common.move.left" : "common.move.up");
        }
        return Text.of("common.move.take", words.down().symbol(from.row()));
    }
}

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
import org.tracesheet.exercise.notation.Notation;
import org.tracesheet.exercise.notation.Notations;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.exercise.shape.line.SingleValue;
import org.tracesheet.language.Text;

/** The base of the two kinds that courses call "LCS": longest common substring and longest common subsequence. */
abstract class AbstractLongestCommonKind extends Kind {

    private static final Param<Word> FIRST = WordPair.param("first");
    private static final Param<Word> SECOND = WordPair.param("second");

    /** The key: a matrix, one longest word, and the path that spells it. */
    record LongestCommonKey(Grid matrix, Word witness, List<Position> path) {}

    abstract LongestCommonKey solve(WordPair words);

    /** Explains a cell whose two symbols differ. */
    abstract Text explainMismatch(WordPair words, Cell cell);

    /** The greatest length according to a matrix, which may be a student's. */
    abstract int readOff(GridValues matrix);

    abstract boolean occursIn(Word word, Word candidate);

    /** Whether tracing back through this matrix, right or not, can spell this word. */
    abstract boolean spells(GridValues matrix, WordPair words, Word candidate);

    AbstractLongestCommonKind(String name) {
        super(name, List.of(FIRST, SECOND), List.of("matrix", "length", "witness"));
    }

    @Override
    public void draw(Draw draw) {
        WordPair.draw(draw, FIRST, SECOND, draw.byDifficulty(5, 7, 9));
    }

    @Override
    public Problem pose(Given given) {
        WordPair words = new WordPair(given.get(FIRST), given.get(SECOND));
        LongestCommonKey key = solve(words);
        int longest = key.witness().length();

        Grid matrix = key.matrix()
                .explainedBy(cell -> words.matches(cell)
                        ? Text.of("common.step.equal", words.rowSymbol(cell), cell.diagonal(), cell.diagonal() + 1)
                        : explainMismatch(words, cell));
        SingleValue<Integer> length = SingleValue.number("length", longest)
                .carriedFrom(work -> readOff(matrix.read(work)))
                .withSteps(() -> WordPair.readOff(matrix, key.path(), step("step.length", longest)));
        Notation<Word> notation = Notations.word(words.down(), words.across());
        Text conclusion = Text.of("common.spelt", key.witness());
        SingleValue<Word> witness = SingleValue.of("witness", notation, key.witness())
                .validatedBy(word -> objection(words, word, longest))
                .carriedIf((word, work) -> spells(matrix.read(work), words, word))
                .withSteps(() -> words.walkBack(matrix, key.path(), this::move, conclusion));
        return Problem.of(this, say("statement", words.down(), words.across()), matrix, length, witness)
                .withConvention(say("convention"))
                .withHardSteps(words.matchingCells());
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

    private Text move(Word down, Word across) {
        if (down.isEmpty() || across.isEmpty()) {
            return Text.of(down.isEmpty() ? "common.move.left" : "common.move.up");
        }
        return Text.of("common.move.take", down);
    }
}

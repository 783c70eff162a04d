package org.tracesheet.kind.alignment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.algorithm.Position;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.Given;
import org.tracesheet.exercise.Kind;
import org.tracesheet.exercise.Param;
import org.tracesheet.exercise.Problem;
import org.tracesheet.exercise.Step;
import org.tracesheet.exercise.shape.Entry;
import org.tracesheet.exercise.shape.Grid;
import org.tracesheet.exercise.shape.Notations;
import org.tracesheet.exercise.shape.Table;
import org.tracesheet.language.Text;

/** What the two kinds that courses call "LCS" have in common. */
abstract class LongestCommon implements Kind {

    private static final Param<Word> FIRST = WordPair.param("first");
    private static final Param<Word> SECOND = WordPair.param("second");

    /** The key: a matrix, one longest word, and the path that spells it. */
    record Solution(Grid matrix, Word witness, List<Position> path) {}

    abstract Solution solve(WordPair words);

    abstract int readOff(Table matrix);

    abstract boolean occursIn(Word word, Word candidate);

    /** Whether tracing back through this matrix, right or not, can spell this word. */
    abstract boolean spells(Table matrix, WordPair words, Word candidate);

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
        Solution key = solve(words);
        int longest = key.witness().length();
        Position end = key.path().get(key.path().size() - 1);

        Grid matrix = key.matrix();
        Entry<Integer> length = Entry.number("length", longest)
                .following(work -> readOff(matrix.read(work)))
                .worked(() -> List.of(Step.of(say("step.length", longest))
                        .lighting(List.of(matrix.layout().field(end.row(), end.column())))));
        Entry<Word> witness = Entry.of("witness", Notations.word(words.down(), words.across()), key.witness())
                .judged(word -> objection(words, word, longest))
                .carriedIf((word, work) -> spells(matrix.read(work), words, word))
                .worked(() -> words.walkBack(
                        matrix,
                        key.path(),
                        (from, to) -> move(words, from, to),
                        Text.of("common.spelt", key.witness())));
        return Problem.of(this, say("statement", words.down(), words.across()), matrix, length, witness)
                .noting(say("convention"));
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

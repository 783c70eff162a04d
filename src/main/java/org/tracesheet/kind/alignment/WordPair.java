package org.tracesheet.kind.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tracesheet.algorithm.Position;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.Draw;
import org.tracesheet.exercise.figure.Strip;
import org.tracesheet.exercise.marking.Step;
import org.tracesheet.exercise.param.Param;
import org.tracesheet.exercise.param.Params;
import org.tracesheet.exercise.random.RandomWords;
import org.tracesheet.exercise.random.WordMaker;
import org.tracesheet.exercise.shape.grid.Axis;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.kind.shared.WordMakers;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;

/** Two words set against each other, one down the side of a matrix and one along its top. */
record WordPair(Word down, Word across) {

    static final Param<Word> SOURCE = param("source");
    static final Param<Word> TARGET = param("target");

    static Param<Word> param(String name) {
        return Params.word(name, 1, Params.MAX_MATRIX_SIDE);
    }

    /** Draws two similar words that are not the same, whichever of them the author set. */
    static void draw(Draw draw, Param<Word> down, Param<Word> across, int length) {
        Optional<Word> fixed = draw.find(across);
        boolean bothFixed = fixed.isPresent() && draw.find(down).isPresent();
        Word alphabet = fixed.map(RandomWords::alphabetFor).orElse(RandomWords.DNA);
        WordMaker maker = fixed.map(RandomWords::resembling).orElse(RandomWords::any);
        Word first = draw.word(down, length, alphabet, maker);
        Word second = draw.word(across, length, RandomWords.alphabetFor(first), RandomWords.resembling(first));
        if (first.equals(second) && !bothFixed) {
            throw new BadInputException("recipe.too-easy");
        }
    }

    /** A matrix over the prefixes of both words, with row 0 and column 0 filled in. */
    Grid matrix(String name, int[][] key) {
        return Grid.matrix(name, Axis.prefixes(Text.verbatim(down), down), key)
                .headed(Axis.prefixes(Text.verbatim(across), across))
                .prefilled((row, column) -> row == 0 || column == 0);
    }

    Word rowSymbol(Cell cell) {
        return down.symbol(cell.row() - 1);
    }

    Word columnSymbol(Cell cell) {
        return across.symbol(cell.column() - 1);
    }

    boolean matches(Cell cell) {
        return down.at(cell.row() - 1) == across.at(cell.column() - 1);
    }

    /** The rule of the matrix of common suffixes. */
    int commonSuffix(Cell cell) {
        return matches(cell) ? cell.diagonal() + 1 : 0;
    }

    /** The rule of the matrix of common subsequences. */
    int commonSubsequence(Cell cell) {
        return matches(cell) ? cell.diagonal() + 1 : Math.max(cell.above(), cell.left());
    }

    /** How many cells have equal symbols in their row and their column. */
    int matchingCells() {
        return down.symbols().map(symbol -> WordMakers.count(across, symbol)).sum();
    }

    /** The alignment that a stretch of path spells. */
    Strip alignment(List<Position> path) {
        List<Strip.Glyph> upper = new ArrayList<>();
        List<Strip.Glyph> lower = new ArrayList<>();
        for (int step = 1; step < path.size(); step++) {
            Word above = down.sub(path.get(step - 1).row(), path.get(step).row());
            Word below = across.sub(path.get(step - 1).column(), path.get(step).column());
            Strip.Tone tone = above.equals(below) ? Strip.Tone.MATCH : Strip.Tone.PLAIN;
            upper.add(new Strip.Glyph(above, tone));
            lower.add(new Strip.Glyph(below, tone));
        }
        return Strip.of(
                new Strip.WordRow(Text.of("path.rows"), 0, upper),
                new Strip.WordRow(Text.of("path.columns"), 0, lower));
    }

    /** The one step that reads a value off the last cell of a path. */
    static List<Step> readOff(Grid matrix, List<Position> path, Step step) {
        return List.of(step.highlighting(fields(matrix, path.subList(path.size() - 1, path.size()))));
    }

    /**
     * The steps that walk back along a path, highlighting the cells passed and showing the alignment so far.
     *
     * @param sentence describes one move by the symbol that it takes of each word, which is ε for a gap
     */
    List<Step> walkBack(Grid matrix, List<Position> path, BiFunction<Word, Word, Text> sentence, Text conclusion) {
        List<Step> steps = new ArrayList<>();
        for (int i = path.size() - 2; i >= 0; i--) {
            Position from = path.get(i);
            Position to = path.get(i + 1);
            Text move = sentence.apply(down.sub(from.row(), to.row()), across.sub(from.column(), to.column()));
            steps.add(along(matrix, path.subList(i, path.size()), move));
        }
        steps.add(along(matrix, path, conclusion));
        return steps;
    }

    private Step along(Grid matrix, List<Position> path, Text sentence) {
        Step step = Step.of(sentence).highlighting(fields(matrix, path));
        return path.size() < 2 ? step : step.withFigure(alignment(path));
    }

    private static List<String> fields(Grid matrix, List<Position> cells) {
        return cells.stream()
                .map(cell -> matrix.layout().field(cell.row(), cell.column()))
                .toList();
    }
}

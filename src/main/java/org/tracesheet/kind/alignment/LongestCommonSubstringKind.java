package org.tracesheet.kind.alignment;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tracesheet.algorithm.CommonSubstring;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.language.Text;

/** Fill in the matrix of common suffixes, and find a longest common substring in it. */
public final class LongestCommonSubstringKind extends AbstractLongestCommonKind {

    public LongestCommonSubstringKind() {
        super("longest-common-substring");
    }

    @Override
    LongestCommonKey solve(WordPair words) {
        CommonSubstring key = CommonSubstring.of(words.down(), words.across());
        Grid matrix = words.matrix("matrix", key.matrix())
                .rule(words::commonSuffix)
                .mistake("subsequence-rule", words::commonSubsequence)
                .mistake("ones-only", cell -> words.matches(cell) ? 1 : 0);
        return new LongestCommonKey(matrix, key.witness(), key.path());
    }

    @Override
    Text explainMismatch(WordPair words, Cell cell) {
        return say("step.differ", words.rowSymbol(cell), words.columnSymbol(cell));
    }

    @Override
    int readOff(GridValues matrix) {
        return matrix.largest();
    }

    @Override
    boolean occursIn(Word word, Word candidate) {
        return word.contains(candidate);
    }

    @Override
    boolean spells(GridValues matrix, WordPair words, Word candidate) {
        int length = matrix.largest();
        IntPredicate rowSpells = row -> IntStream.range(0, matrix.columns())
                .filter(column -> matrix.at(row, column) == length)
                .anyMatch(column -> endsAt(words.down(), row, candidate) || endsAt(words.across(), column, candidate));
        return length == candidate.length() && IntStream.range(0, matrix.rows()).anyMatch(rowSpells);
    }

    private static boolean endsAt(Word word, int end, Word candidate) {
        return end >= candidate.length()
                && word.sub(end - candidate.length(), end).equals(candidate);
    }
}

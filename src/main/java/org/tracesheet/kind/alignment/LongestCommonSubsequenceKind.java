package org.tracesheet.kind.alignment;

import org.tracesheet.algorithm.CommonSubsequence;
import org.tracesheet.algorithm.Word;
import org.tracesheet.exercise.shape.grid.Cell;
import org.tracesheet.exercise.shape.grid.Grid;
import org.tracesheet.exercise.shape.grid.GridValues;
import org.tracesheet.language.Text;

/** Fill in the matrix of common subsequences, and trace a longest one back through it. */
public final class LongestCommonSubsequenceKind extends AbstractLongestCommonKind {

    public LongestCommonSubsequenceKind() {
        super("longest-common-subsequence");
    }

    @Override
    LongestCommonKey solve(WordPair words) {
        CommonSubsequence key = CommonSubsequence.of(words.down(), words.across());
        Grid matrix = words.matrix("matrix", key.matrix())
                .rule(words::commonSubsequence)
                .mistake("substring-rule", words::commonSuffix)
                .mistake("match-adds-to-maximum", cell -> larger(cell) + (words.matches(cell) ? 1 : 0));
        return new LongestCommonKey(matrix, key.witness(), key.path());
    }

    @Override
    Text explainMismatch(WordPair words, Cell cell) {
        Word rowSymbol = words.rowSymbol(cell);
        return say("step.differ", rowSymbol, words.columnSymbol(cell), cell.above(), cell.left(), larger(cell));
    }

    private static int larger(Cell cell) {
        return Math.max(cell.above(), cell.left());
    }

    @Override
    int readOff(GridValues matrix) {
        return matrix.last();
    }

    @Override
    boolean occursIn(Word word, Word candidate) {
        return word.hasSubsequence(candidate);
    }

    @Override
    boolean spells(GridValues matrix, WordPair words, Word candidate) {
        boolean asLongAsClaimed = candidate.length() == matrix.last()
                && occursIn(words.down(), candidate)
                && occursIn(words.across(), candidate);
        return asLongAsClaimed
                || candidate.equals(traceBack(matrix, words, true))
                || candidate.equals(traceBack(matrix, words, false));
    }

    private static Word traceBack(GridValues matrix, WordPair words, boolean upOnTies) {
        Word spelt = Word.EMPTY;
        int i = words.down().length();
        int j = words.across().length();
        while (i > 0 && j > 0) {
            int lead = Integer.compare(matrix.at(i - 1, j), matrix.at(i, j - 1));
            if (words.down().at(i - 1) == words.across().at(j - 1)) {
                spelt = words.down().symbol(--i).plus(spelt);
                j--;
            } else if (lead > 0 || (lead == 0 && upOnTies)) {
                i--;
            } else {
                j--;
            }
        }
        return spelt;
    }
}

package org.tracesheet.algorithm;

import java.util.List;
import java.util.stream.IntStream;

/** The longest common subsequence of two words, in O(mn) time and space. */
public final class CommonSubsequence {

    private final Word first;
    private final Word second;
    private final int[][] c;

    private CommonSubsequence(Word first, Word second) {
        this.first = first;
        this.second = second;
        c = new int[first.length() + 1][second.length() + 1];
        for (int i = 1; i <= first.length(); i++) {
            for (int j = 1; j <= second.length(); j++) {
                c[i][j] = matches(i, j) ? c[i - 1][j - 1] + 1 : Math.max(c[i - 1][j], c[i][j - 1]);
            }
        }
    }

    public static CommonSubsequence of(Word first, Word second) {
        return new CommonSubsequence(first, second);
    }

    /** The length of the longest common subsequence of each prefix of the first word (rows) and of the second. */
    public int[][] matrix() {
        return Matrix.copy(c);
    }

    public int length() {
        return c[first.length()][second.length()];
    }

    /** One longest common subsequence: the symbols at the diagonal steps of {@link #path()}. */
    public Word witness() {
        List<Position> path = path();
        IntStream symbols = path.stream()
                .skip(1)
                .filter(cell -> matches(cell.row(), cell.column()))
                .mapToInt(cell -> first.at(cell.row() - 1));
        return Word.ofSymbols(symbols.toArray());
    }

    /** The cells from row 0 or column 0 to the last cell. Walking back it goes up on a tie, as CLRS does. */
    public List<Position> path() {
        Position end = new Position(first.length(), second.length());
        return Matrix.traceBack(end, cell -> cell.row() == 0 || cell.column() == 0, this::previous);
    }

    private Position previous(Position cell) {
        int i = cell.row();
        int j = cell.column();
        if (matches(i, j)) {
            return new Position(i - 1, j - 1);
        }
        return c[i - 1][j] >= c[i][j - 1] ? new Position(i - 1, j) : new Position(i, j - 1);
    }

    private boolean matches(int i, int j) {
        return first.at(i - 1) == second.at(j - 1);
    }
}

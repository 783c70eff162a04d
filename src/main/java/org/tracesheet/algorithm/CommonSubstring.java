package org.tracesheet.algorithm;

import java.util.List;

/** The longest common substring of two words, in O(mn) time and space. */
public final class CommonSubstring {

    private final Word first;
    private final int[][] suffix;
    private final Position end;

    private CommonSubstring(Word first, Word second) {
        this.first = first;
        suffix = new int[first.length() + 1][second.length() + 1];
        Position best = new Position(0, 0);
        for (int i = 1; i <= first.length(); i++) {
            for (int j = 1; j <= second.length(); j++) {
                suffix[i][j] = first.at(i - 1) == second.at(j - 1) ? suffix[i - 1][j - 1] + 1 : 0;
                if (suffix[i][j] > valueAt(best)) {
                    best = new Position(i, j);
                }
            }
        }
        end = best;
    }

    public static CommonSubstring of(Word first, Word second) {
        return new CommonSubstring(first, second);
    }

    /** The length of the longest common suffix of each prefix of the first word (rows) and of the second. */
    public int[][] matrix() {
        return Matrix.copy(suffix);
    }

    public int length() {
        return valueAt(end);
    }

    /** Of the longest common substrings, the one that comes earliest in the first word. */
    public Word witness() {
        return first.sub(end.row() - length(), end.row());
    }

    /** The diagonal that spells the witness: the cells that hold 0, 1, …, {@link #length()}. */
    public List<Position> path() {
        return Matrix.traceBack(
                end, cell -> valueAt(cell) == 0, cell -> new Position(cell.row() - 1, cell.column() - 1));
    }

    private int valueAt(Position cell) {
        return suffix[cell.row()][cell.column()];
    }
}

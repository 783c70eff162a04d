package org.tracesheet.algorithm;

import java.util.ArrayList;
import java.util.List;

/**
 * The least cost of editing a source into a target, by Wagner and Fischer, in O(mn) time and space. As in the
 * textbooks, no symbol is edited twice: a is not turned into c by way of b, even where that would cost less.
 */
public final class EditDistance {

    private final Word source;
    private final Word target;
    private final EditCosts costs;
    private final Into into;
    private final int[][] d;

    private EditDistance(Word source, Word target, EditCosts costs, Into into) {
        this.source = source;
        this.target = target;
        this.costs = costs;
        this.into = into;
        d = new int[source.length() + 1][target.length() + 1];
        for (int i = 0; i <= source.length(); i++) {
            for (int j = 0; j <= target.length(); j++) {
                d[i][j] = isStart(i, j) ? 0 : Math.min(byDiagonal(i, j), Math.min(byErasing(i, j), byInserting(i, j)));
                if (d[i][j] >= EditCosts.INFINITY) {
                    throw new IllegalArgumentException("The costs add up to " + EditCosts.INFINITY + " or more");
                }
            }
        }
    }

    /** The Levenshtein distance. */
    public static EditDistance of(Word source, Word target) {
        return of(source, target, EditCosts.UNIT, Into.WORD);
    }

    public static EditDistance of(Word source, Word target, EditCosts costs, Into into) {
        return new EditDistance(source, target, costs, into);
    }

    /** A row for each prefix of the source and a column for each prefix of the target, the empty ones included. */
    public int[][] matrix() {
        return Matrix.copy(d);
    }

    public int distance() {
        return d[source.length()][lastColumn()];
    }

    /** The cells of one cheapest alignment, from its start to its end, both included. */
    public List<Position> path() {
        Position end = new Position(source.length(), lastColumn());
        return Matrix.traceBack(end, cell -> isStart(cell.row(), cell.column()), this::previous);
    }

    /** The words along {@link #path()}, from the source on, each one edit from the one before. */
    public List<Word> edits() {
        List<Word> chain = new ArrayList<>(List.of(source));
        List<Position> path = path();
        Word written = Word.EMPTY;
        for (int step = 1; step < path.size(); step++) {
            Position from = path.get(step - 1);
            Position to = path.get(step);
            boolean skipped = into == Into.SUBSEQUENCE && from.row() == to.row();
            if (!skipped) {
                written = written.plus(target.sub(from.column(), to.column()));
            }
            Word word = written.plus(source.sub(to.row(), source.length()));
            // Free edits can lead back to an earlier word; such a detour is dropped.
            int earlier = chain.indexOf(word);
            if (earlier >= 0) {
                chain.subList(earlier, chain.size()).clear();
            }
            chain.add(word);
        }
        return List.copyOf(chain);
    }

    private boolean isStart(int i, int j) {
        return i == 0 && (j == 0 || into != Into.WORD);
    }

    private int byDiagonal(int i, int j) {
        return i == 0 || j == 0
                ? EditCosts.INFINITY
                : d[i - 1][j - 1] + costs.replace(source.at(i - 1), target.at(j - 1));
    }

    private int byErasing(int i, int j) {
        return i == 0 ? EditCosts.INFINITY : d[i - 1][j] + costs.erase(source.at(i - 1));
    }

    private int byInserting(int i, int j) {
        if (j == 0) {
            return EditCosts.INFINITY;
        }
        return d[i][j - 1] + (into == Into.SUBSEQUENCE ? 0 : costs.insert(target.at(j - 1)));
    }

    private Position previous(Position cell) {
        int i = cell.row();
        int j = cell.column();
        if (d[i][j] == byInserting(i, j)) {
            return new Position(i, j - 1);
        }
        return new Position(i - 1, d[i][j] == byDiagonal(i, j) ? j - 1 : j);
    }

    private int lastColumn() {
        if (into != Into.SUBSTRING) {
            return target.length();
        }
        int[] lastRow = d[source.length()];
        int best = 0;
        for (int j = 1; j < lastRow.length; j++) {
            if (lastRow[j] < lastRow[best]) {
                best = j;
            }
        }
        return best;
    }
}

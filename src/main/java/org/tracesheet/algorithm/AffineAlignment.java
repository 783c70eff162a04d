package org.tracesheet.algorithm;

import static org.tracesheet.algorithm.EditCosts.INFINITY;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The cheapest alignment when a gap of k symbols costs gapOpen + k · gapExtend, by Gotoh, in O(mn) time and space.
 * Each matrix has a row for each prefix of the source and a column for each prefix of the target, and holds
 * {@link EditCosts#INFINITY} where no alignment ends that way.
 */
public final class AffineAlignment {

    private final Word source;
    private final Word target;
    private final int replace;
    private final int gapOpen;
    private final int gapExtend;
    private final int[][] d;
    private final int[][] p;
    private final int[][] q;

    private AffineAlignment(Word source, Word target, int replace, int gapOpen, int gapExtend) {
        this.source = source;
        this.target = target;
        this.replace = EditCosts.finiteOrForbidden(replace);
        this.gapOpen = EditCosts.finite(gapOpen);
        this.gapExtend = EditCosts.finite(gapExtend);
        // No cell costs more than three gaps over both words, so this one check rules out overflow.
        if (3L * gapOpen + (long) gapExtend * (source.length() + target.length()) >= INFINITY) {
            throw new IllegalArgumentException("The gap costs could add up to " + INFINITY + " or more");
        }
        d = new int[source.length() + 1][target.length() + 1];
        p = Matrix.copy(d);
        q = Matrix.copy(d);
        for (int i = 0; i <= source.length(); i++) {
            for (int j = 0; j <= target.length(); j++) {
                p[i][j] = i == 0 ? INFINITY : Math.min(d[i - 1][j] + gapOpen, p[i - 1][j]) + gapExtend;
                q[i][j] = j == 0 ? INFINITY : Math.min(d[i][j - 1] + gapOpen, q[i][j - 1]) + gapExtend;
                d[i][j] = i == 0 && j == 0 ? 0 : Math.min(byDiagonal(i, j), Math.min(p[i][j], q[i][j]));
            }
        }
    }

    /** Pass {@link EditCosts#INFINITY} as {@code replace} to forbid replacing. */
    public static AffineAlignment of(Word source, Word target, int replace, int gapOpen, int gapExtend) {
        return new AffineAlignment(source, target, replace, gapOpen, gapExtend);
    }

    /** Gotoh's D: the least cost of any alignment. */
    public int[][] matrix() {
        return Matrix.copy(d);
    }

    /** Gotoh's P: the least cost of an alignment that ends by erasing a symbol of the source, a step down. */
    public int[][] erasing() {
        return Matrix.copy(p);
    }

    /** Gotoh's Q: the least cost of an alignment that ends by inserting a symbol of the target, a step right. */
    public int[][] inserting() {
        return Matrix.copy(q);
    }

    public int distance() {
        return d[source.length()][target.length()];
    }

    /** The cells of one cheapest alignment, from the first cell to the last. */
    public List<Position> path() {
        int i = source.length();
        int j = target.length();
        Deque<Position> path = new ArrayDeque<>(List.of(new Position(i, j)));
        while (i > 0 || j > 0) {
            if (d[i][j] == byDiagonal(i, j)) {
                path.addFirst(new Position(--i, --j));
            } else if (d[i][j] == p[i][j]) {
                // Stay in the gap up to the cell at which it was opened.
                do {
                    path.addFirst(new Position(--i, j));
                } while (p[i + 1][j] != d[i][j] + gapOpen + gapExtend);
            } else {
                do {
                    path.addFirst(new Position(i, --j));
                } while (q[i][j + 1] != d[i][j] + gapOpen + gapExtend);
            }
        }
        return List.copyOf(path);
    }

    private int byDiagonal(int i, int j) {
        return i == 0 || j == 0 ? INFINITY : d[i - 1][j - 1] + (source.at(i - 1) == target.at(j - 1) ? 0 : replace);
    }
}

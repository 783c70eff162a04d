package org.tracesheet.algorithm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Copying a matrix, and walking back through one. */
final class Matrix {

    private Matrix() {}

    static int[][] copy(int[][] matrix) {
        return Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
    }

    /** Walks back from the end to a start, and lists the cells from that start on. */
    static List<Position> traceBack(Position end, Predicate<Position> isStart, UnaryOperator<Position> previous) {
        Deque<Position> path = new ArrayDeque<>(List.of(end));
        while (!isStart.test(path.getFirst())) {
            path.addFirst(previous.apply(path.getFirst()));
        }
        return List.copyOf(path);
    }
}

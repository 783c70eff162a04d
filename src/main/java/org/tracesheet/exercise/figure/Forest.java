package org.tracesheet.exercise.figure;

import java.util.List;
import org.tracesheet.algorithm.Word;

/** Binary trees side by side, as they stand while a code is built. A left edge is a 0, and a right edge a 1. */
public record Forest(List<CodeTree> trees) implements Figure {

    /** A leaf has one symbol and no children; any other tree has two children and all their symbols. */
    public record CodeTree(Word symbols, long weight, List<CodeTree> children) {}
}

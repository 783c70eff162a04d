package org.tracesheet.algorithm;

/** A cell of a matrix over two words. It stands for their prefixes of length {@code row} and {@code column}. */
public record Position(int row, int column) {}

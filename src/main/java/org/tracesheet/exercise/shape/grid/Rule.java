package org.tracesheet.exercise.shape.grid;

/**
 * Gives one cell of a table from the cells before it. It need not guard against wild values: reading outside the table
 * or a word, reading a later cell, or going round in circles all just mean that the rule gives nothing.
 */
@FunctionalInterface
public interface Rule {

    int valueAt(Cell cell);
}

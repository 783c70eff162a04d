package org.tracesheet.exercise.figure;

/** Something drawn beside a statement or a step. The view has one drawing for each implementation. */
public interface Figure {}

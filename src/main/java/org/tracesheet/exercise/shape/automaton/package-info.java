/**
 * An automaton that a student draws, marked by the texts that it accepts.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, exercise.shape.grid, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.automaton;

import org.jspecify.annotations.NullMarked;

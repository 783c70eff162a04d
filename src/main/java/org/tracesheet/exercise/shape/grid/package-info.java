/**
 * A table of numbers, marked and explained by the rule that gives each cell from those before it.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.grid;

import org.jspecify.annotations.NullMarked;

/**
 * TODO say what lives here.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.grid;

import org.jspecify.annotations.NullMarked;

/**
 * TODO say what lives here.
 *
 * <p>May use: exercise.marking, exercise.notation, exercise.shape.grid, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.line;

import org.jspecify.annotations.NullMarked;

/**
 * TODO say what lives here.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, exercise.param, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.trace;

import org.jspecify.annotations.NullMarked;

/**
 * TODO say what lives here.
 *
 * <p>May use: exercise, exercise.notation, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.param;

import org.jspecify.annotations.NullMarked;

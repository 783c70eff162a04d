/**
 * TODO say what lives here.
 *
 * <p>May use: exercise.figure, exercise.notation, language.
 */
@NullMarked
package org.tracesheet.exercise.marking;

import org.jspecify.annotations.NullMarked;

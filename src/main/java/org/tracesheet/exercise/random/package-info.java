/**
 * TODO say what lives here.
 *
 * <p>May use: exercise, algorithm.
 */
@NullMarked
package org.tracesheet.exercise.random;

import org.jspecify.annotations.NullMarked;

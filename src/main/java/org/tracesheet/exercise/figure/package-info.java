/**
 * What can be drawn beside a statement or a step, as data.
 *
 * <p>May use: algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.figure;

import org.jspecify.annotations.NullMarked;

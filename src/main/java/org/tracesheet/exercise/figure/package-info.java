/**
 * What can be drawn, as data.
 *
 * <p>May use: algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.figure;

import org.jspecify.annotations.NullMarked;

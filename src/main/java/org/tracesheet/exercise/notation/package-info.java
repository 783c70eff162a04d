/**
 * TODO say what lives here.
 *
 * <p>May use: algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.notation;

import org.jspecify.annotations.NullMarked;

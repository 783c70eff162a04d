/**
 * TODO say what lives here.
 *
 * <p>May use: algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.shared;

import org.jspecify.annotations.NullMarked;

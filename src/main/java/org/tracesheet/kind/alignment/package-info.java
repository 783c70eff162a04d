/**
 * Kinds that compare two words by dynamic programming.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.alignment;

import org.jspecify.annotations.NullMarked;

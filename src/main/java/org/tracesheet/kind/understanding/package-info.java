/**
 * Kinds that ask for more than following an algorithm.
 *
 * <p>May use: kind.prefix, kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.understanding;

import org.jspecify.annotations.NullMarked;

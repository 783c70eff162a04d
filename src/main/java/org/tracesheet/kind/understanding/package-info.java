/**
 * Questions that ask for more than following an algorithm.
 *
 * <p>May use: kind, kind.prefix, kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.understanding;

import org.jspecify.annotations.NullMarked;

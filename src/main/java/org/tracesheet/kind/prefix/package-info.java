/**
 * Tables computed over the prefixes of a pattern.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.prefix;

import org.jspecify.annotations.NullMarked;

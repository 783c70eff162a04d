/**
 * Kinds about tables over the prefixes of a pattern: the failure table and the Z values.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.prefix;

import org.jspecify.annotations.NullMarked;

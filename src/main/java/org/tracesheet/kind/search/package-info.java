/**
 * Searching a text for a pattern.
 *
 * <p>May use: kind.prefix, kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.search;

import org.jspecify.annotations.NullMarked;

/**
 * Kinds about the substrings, borders and periods of a word.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.word;

import org.jspecify.annotations.NullMarked;

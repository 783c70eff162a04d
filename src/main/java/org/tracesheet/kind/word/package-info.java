/**
 * Substrings, borders and periods, and the words and drawings that other topics borrow from them.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.word;

import org.jspecify.annotations.NullMarked;

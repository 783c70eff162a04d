/**
 * Givens, random words, parts and figures that kinds of several topics use.
 *
 * <p>May use: algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.shared;

import org.jspecify.annotations.NullMarked;

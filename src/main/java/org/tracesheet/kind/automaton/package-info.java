/**
 * Kinds about the string-matching automaton.
 *
 * <p>May use: kind.shared, algorithm, exercise.*, language.
 */
@NullMarked
package org.tracesheet.kind.automaton;

import org.jspecify.annotations.NullMarked;

/**
 * Answers typed on one line: a single value, a set or a sequence.
 *
 * <p>May use: exercise.marking, exercise.notation, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.line;

import org.jspecify.annotations.NullMarked;

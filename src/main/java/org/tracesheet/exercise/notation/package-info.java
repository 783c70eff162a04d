/**
 * How numbers, words and lists are typed by people, printed, and written as JSON.
 *
 * <p>May use: algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.notation;

import org.jspecify.annotations.NullMarked;

/**
 * The shift table, in which a student traces a search: where the pattern stands, and which symbols are compared.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, exercise.param, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.shape.trace;

import org.jspecify.annotations.NullMarked;

/**
 * What a problem, a part, an answer and a mark are; generating a problem and marking an answer.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, exercise.param, exercise.random, algorithm,
 * language.
 */
@NullMarked
package org.tracesheet.exercise;

import org.jspecify.annotations.NullMarked;

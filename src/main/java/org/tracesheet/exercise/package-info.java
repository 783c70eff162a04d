/**
 * Kinds of question and their problems: generating the givens from a recipe, posing the problem, and the marks of a
 * whole answer. Nothing here or below knows any one kind.
 *
 * <p>May use: exercise.figure, exercise.marking, exercise.notation, exercise.param, exercise.random, algorithm,
 * language.
 */
@NullMarked
package org.tracesheet.exercise;

import org.jspecify.annotations.NullMarked;

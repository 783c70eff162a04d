/**
 * The givens that a kind takes: how each is read from YAML or JSON, limited by a recipe, and described by a schema.
 *
 * <p>May use: exercise.notation, exercise.random, algorithm, language.
 */
@NullMarked
package org.tracesheet.exercise.param;

import org.jspecify.annotations.NullMarked;

/**
 * The few shapes that a part can have, each with its one reader and marker.
 *
 * <p>May use: exercise.marking, exercise.notation, exercise.param, exercise.shape.grid, language.
 */
@NullMarked
package org.tracesheet.exercise.shape;

import org.jspecify.annotations.NullMarked;

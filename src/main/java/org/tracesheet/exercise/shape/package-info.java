/**
 * The shapes that a part can have, each with one reader and one marker for all kinds. Boxes, choices and free text
 * are here; each larger shape has a sub-package.
 *
 * <p>May use: exercise.marking, exercise.notation, exercise.param, language.
 */
@NullMarked
package org.tracesheet.exercise.shape;

import org.jspecify.annotations.NullMarked;

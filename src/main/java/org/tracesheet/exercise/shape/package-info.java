/** The few shapes that a part can have, each with its one reader and marker. */
@NullMarked
package org.tracesheet.exercise.shape;

import org.jspecify.annotations.NullMarked;

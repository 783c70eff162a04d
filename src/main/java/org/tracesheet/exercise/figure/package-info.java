/** What can be drawn, as data. */
@NullMarked
package org.tracesheet.exercise.figure;

import org.jspecify.annotations.NullMarked;

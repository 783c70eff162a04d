/** The shift table: a search written out as a row for each shift tried, and marked row by row. */
@NullMarked
package org.tracesheet.exercise.trace;

import org.jspecify.annotations.NullMarked;

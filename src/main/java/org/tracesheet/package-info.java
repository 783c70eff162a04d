/** Tracesheet serves string-algorithm worksheets, marks them cell by cell and keeps the scores. */
@NullMarked
package org.tracesheet;

import org.jspecify.annotations.NullMarked;

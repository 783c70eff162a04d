/** What a problem, a part, an answer and a mark are; generating a problem and marking an answer. */
@NullMarked
package org.tracesheet.exercise;

import org.jspecify.annotations.NullMarked;

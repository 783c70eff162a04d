/** Comparing two words by dynamic programming. */
@NullMarked
package org.tracesheet.kind.alignment;

import org.jspecify.annotations.NullMarked;

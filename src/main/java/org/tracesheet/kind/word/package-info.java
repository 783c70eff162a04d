/** Substrings, borders and periods, and the words and drawings that other topics borrow from them. */
@NullMarked
package org.tracesheet.kind.word;

import org.jspecify.annotations.NullMarked;

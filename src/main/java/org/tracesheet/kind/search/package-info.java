/** Searching a text for a pattern. */
@NullMarked
package org.tracesheet.kind.search;

import org.jspecify.annotations.NullMarked;

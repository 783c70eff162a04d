/** Tables computed over the prefixes of a pattern. */
@NullMarked
package org.tracesheet.kind.prefix;

import org.jspecify.annotations.NullMarked;

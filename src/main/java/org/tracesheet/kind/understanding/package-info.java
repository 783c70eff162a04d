/** Questions that ask for more than following an algorithm. */
@NullMarked
package org.tracesheet.kind.understanding;

import org.jspecify.annotations.NullMarked;

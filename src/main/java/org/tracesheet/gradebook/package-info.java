/** What staff do with recorded scores: read, mark, adjust, regrade, analyse and export them. */
@NullMarked
package org.tracesheet.gradebook;

import org.jspecify.annotations.NullMarked;

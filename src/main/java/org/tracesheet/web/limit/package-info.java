/**
 * Limits on the size of request bodies, and on how many slow requests run at once.
 *
 * <p>May use: web.
 */
@NullMarked
package org.tracesheet.web.limit;

import org.jspecify.annotations.NullMarked;

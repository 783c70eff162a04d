/**
 * TODO say what lives here.
 *
 * <p>May use: web, language.
 */
@NullMarked
package org.tracesheet.web.limit;

import org.jspecify.annotations.NullMarked;

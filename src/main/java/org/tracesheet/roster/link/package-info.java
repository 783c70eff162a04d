/**
 * TODO say what lives here.
 *
 * <p>May use: roster, course, language, security, textfile, web.
 */
@NullMarked
package org.tracesheet.roster.link;

import org.jspecify.annotations.NullMarked;

/**
 * TODO say what lives here.
 *
 * <p>May use: roster.classlist, roster.file, roster.link, roster.lms, account, course, language, security, web.
 */
@NullMarked
package org.tracesheet.roster.importing;

import org.jspecify.annotations.NullMarked;

/**
 * Issues students’ sign-in links, and hands them out as a file, on paper or by mail.
 *
 * <p>May use: course, language, security, textfile, web.
 */
@NullMarked
package org.tracesheet.roster.link;

import org.jspecify.annotations.NullMarked;

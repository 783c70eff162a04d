/**
 * Who is on a course’s class list, and how they get their sign-in links.
 *
 * <p>May use: roster.classlist, roster.file, roster.importing, roster.link, roster.lms, account, course, language, web.
 */
@NullMarked
package org.tracesheet.roster;

import org.jspecify.annotations.NullMarked;

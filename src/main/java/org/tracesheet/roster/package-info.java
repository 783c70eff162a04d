/**
 * The Students tab and its API: listing, adding and editing a course’s students.
 *
 * <p>May use: roster.classlist, roster.file, roster.importing, roster.link, roster.lms, account, course, language, web.
 */
@NullMarked
package org.tracesheet.roster;

import org.jspecify.annotations.NullMarked;

/**
 * Imports a class list into a course: matches its students to seats, previews the changes and applies them.
 *
 * <p>May use: roster.classlist, roster.file, roster.link, roster.lms, account, course, language, security, web.
 */
@NullMarked
package org.tracesheet.roster.importing;

import org.jspecify.annotations.NullMarked;

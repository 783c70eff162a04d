/**
 * The stored versions of a course's worksheets, and which of them is live.
 *
 * <p>May use: course, account, language, textfile, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.course.publishing;

import org.jspecify.annotations.NullMarked;

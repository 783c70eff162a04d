/**
 * TODO say what lives here.
 *
 * <p>May use: course, account, language, textfile, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.course.publishing;

import org.jspecify.annotations.NullMarked;

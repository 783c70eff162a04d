/**
 * TODO say what lives here.
 *
 * <p>May use: course, course.publishing, course.settings, language, worksheet.*.
 */
@NullMarked
package org.tracesheet.course.folder;

import org.jspecify.annotations.NullMarked;

/**
 * Loads courses and worksheets from the exercises folder, and follows changes to it.
 *
 * <p>May use: course, course.publishing, course.settings, language, worksheet.*.
 */
@NullMarked
package org.tracesheet.course.folder;

import org.jspecify.annotations.NullMarked;

/**
 * Creating courses and changing their settings, on pages and through the API.
 *
 * <p>May use: course, course.membership, course.publishing, account, exercise.*, kind, language, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.course.settings;

import org.jspecify.annotations.NullMarked;

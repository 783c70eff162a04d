/**
 * TODO say what lives here.
 *
 * <p>May use: gradebook, course.*, exercise, kind, language, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.insight;

import org.jspecify.annotations.NullMarked;

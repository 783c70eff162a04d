/**
 * The Gradebook tab: the class’s table, one student’s grades, overrides and excusals.
 *
 * <p>May use: gradebook, attempt.*, course.*, exercise, kind, language, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.overview;

import org.jspecify.annotations.NullMarked;

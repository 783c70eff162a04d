/**
 * TODO say what lives here.
 *
 * <p>May use: gradebook, gradebook.overview, account, attempt.*, course.*, exercise.*, language, view.*, web,
 * worksheet.
 */
@NullMarked
package org.tracesheet.gradebook.manual;

import org.jspecify.annotations.NullMarked;

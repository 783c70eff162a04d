/**
 * TODO say what lives here.
 *
 * <p>May use: gradebook, attempt.*, course.*, exercise.*, kind, language, view.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.overview;

import org.jspecify.annotations.NullMarked;

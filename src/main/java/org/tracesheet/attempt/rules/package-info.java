/**
 * TODO say what lives here.
 *
 * <p>May use: course, exercise.*, language, view.*, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.rules;

import org.jspecify.annotations.NullMarked;

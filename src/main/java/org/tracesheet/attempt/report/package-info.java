/**
 * TODO say what lives here.
 *
 * <p>May use: attempt, attempt.rules, exercise.*, view, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.report;

import org.jspecify.annotations.NullMarked;

/**
 * Reads sittings, scores and submissions for staff and for other packages, which never query these tables themselves.
 *
 * <p>May use: attempt, attempt.rules, exercise.*, view.*, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.report;

import org.jspecify.annotations.NullMarked;

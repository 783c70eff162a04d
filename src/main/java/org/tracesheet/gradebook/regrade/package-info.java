/**
 * TODO say what lives here.
 *
 * <p>May use: gradebook, gradebook.insight, account, attempt.*, course.*, exercise.*, language, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.regrade;

import org.jspecify.annotations.NullMarked;

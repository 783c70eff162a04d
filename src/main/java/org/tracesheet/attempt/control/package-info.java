/**
 * TODO say what lives here.
 *
 * <p>May use: attempt, attempt.answering, attempt.page, attempt.report, attempt.rules, course.*, exercise, language,
 * web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.control;

import org.jspecify.annotations.NullMarked;

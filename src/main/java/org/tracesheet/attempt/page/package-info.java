/**
 * TODO say what lives here.
 *
 * <p>May use: attempt, attempt.answering, attempt.control, attempt.rules, account, course.*, exercise.*, language,
 * security, view.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.page;

import org.jspecify.annotations.NullMarked;

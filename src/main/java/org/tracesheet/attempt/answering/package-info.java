/**
 * TODO say what lives here.
 *
 * <p>May use: attempt, attempt.rules, account, course.*, exercise.*, language, storage, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.answering;

import org.jspecify.annotations.NullMarked;

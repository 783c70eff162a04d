/**
 * The student's pages: home, worksheet, question, past submissions and worked solutions.
 *
 * <p>May use: attempt, attempt.answering, attempt.control, attempt.rules, account, course.*, exercise.*, language,
 * security, view.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.page;

import org.jspecify.annotations.NullMarked;

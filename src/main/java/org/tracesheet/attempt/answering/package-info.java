/**
 * Hands out problems, takes drafts and submissions under the sitting's lock, and ends exams whose time is up.
 *
 * <p>May use: attempt, attempt.rules, course.*, exercise.*, language, storage, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.answering;

import org.jspecify.annotations.NullMarked;

/**
 * The student’s side of a course: the problems handed out, drafts, submissions, deadlines and recorded scores.
 *
 * <p>May use: attempt.rules, course.*, exercise.*, kind, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt;

import org.jspecify.annotations.NullMarked;

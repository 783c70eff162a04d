/**
 * What staff do to students' work: releasing results, extensions, pausing practice, and changing scores.
 *
 * <p>May use: attempt, attempt.answering, attempt.report, attempt.rules, course.*, exercise, language, web,
 * worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.control;

import org.jspecify.annotations.NullMarked;

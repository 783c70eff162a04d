/**
 * Students' work as it is stored: sittings, problems handed out, drafts and submissions, and what may be seen of them.
 *
 * <p>May use: attempt.rules, account, course.*, exercise.*, kind, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt;

import org.jspecify.annotations.NullMarked;

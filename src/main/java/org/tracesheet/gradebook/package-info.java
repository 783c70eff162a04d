/**
 * What the features for staff share: grades and tables of them, which work is graded, and the log of changes. Each
 * feature is a sub-package.
 *
 * <p>May use: account, attempt.*, course.*, exercise.*, language, view.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook;

import org.jspecify.annotations.NullMarked;

/**
 * Marks a worksheet’s submissions again, with a preview and an undo.
 *
 * <p>May use: gradebook, account, attempt.*, course.*, exercise.*, language, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.regrade;

import org.jspecify.annotations.NullMarked;

/**
 * The rules of time and score as plain values: deadlines, extensions, the late penalty, points, and their wording.
 *
 * <p>May use: exercise.*, language, view.*, worksheet.*.
 */
@NullMarked
package org.tracesheet.attempt.rules;

import org.jspecify.annotations.NullMarked;

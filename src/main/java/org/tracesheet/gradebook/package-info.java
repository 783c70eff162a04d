/**
 * What staff do with recorded scores: read, mark, adjust, regrade, analyse and export them.
 *
 * <p>May use: account, attempt.*, course.*, exercise.*, language, view.*, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook;

import org.jspecify.annotations.NullMarked;

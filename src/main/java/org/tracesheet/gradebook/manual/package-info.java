/**
 * The Marking tab: the queue of free text, and marking it by a rubric.
 *
 * <p>May use: gradebook, account, attempt.*, course.*, exercise.*, language, view.*, web, worksheet.
 */
@NullMarked
package org.tracesheet.gradebook.manual;

import org.jspecify.annotations.NullMarked;

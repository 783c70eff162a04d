/**
 * The Insight tab: the distribution of scores, item analysis and common mistakes.
 *
 * <p>May use: gradebook, attempt.*, course.*, exercise, kind, language, web, worksheet.*.
 */
@NullMarked
package org.tracesheet.gradebook.insight;

import org.jspecify.annotations.NullMarked;

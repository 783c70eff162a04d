/**
 * TODO say what lives here.
 *
 * <p>May use: lti, lti.platform, attempt.*, course.*, language, worksheet.*.
 */
@NullMarked
package org.tracesheet.lti.score;

import org.jspecify.annotations.NullMarked;

/**
 * Sends scores to an LMS's gradebook, by LTI Assignment and Grade Services, through an outbox with retries.
 *
 * <p>May use: lti, lti.platform, attempt.*, course.*, language, worksheet.*.
 */
@NullMarked
package org.tracesheet.lti.score;

import org.jspecify.annotations.NullMarked;

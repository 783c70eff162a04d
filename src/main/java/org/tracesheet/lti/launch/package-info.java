/**
 * TODO say what lives here.
 *
 * <p>May use: lti, lti.membership, lti.platform, lti.score, account, course.*, language, security, storage, web,
 * worksheet.*.
 */
@NullMarked
package org.tracesheet.lti.launch;

import org.jspecify.annotations.NullMarked;

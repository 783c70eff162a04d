/**
 * TODO say what lives here.
 *
 * <p>May use: lti, lti.launch, lti.platform, lti.score, account, course.*, language, web.
 */
@NullMarked
package org.tracesheet.lti.membership;

import org.jspecify.annotations.NullMarked;

/**
 * Lets an LMS launch worksheets, list its students and receive their scores, by LTI 1.3.
 *
 * <p>May use: lti.score, account, course, language, web.
 */
@NullMarked
package org.tracesheet.lti;

import org.jspecify.annotations.NullMarked;

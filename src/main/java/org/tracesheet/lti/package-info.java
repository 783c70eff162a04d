/**
 * Makes Tracesheet an LTI 1.3 tool. Here is what its protocols share; each has a sub-package. In LTI's terms an LMS is
 * a platform, its course a context, and a gradebook column a line item. {@link org.tracesheet.lti.RetryPolicy} says
 * which failed calls are tried again, and when.
 *
 * <p>May use: account, course, language, web.
 */
@NullMarked
package org.tracesheet.lti;

import org.jspecify.annotations.NullMarked;

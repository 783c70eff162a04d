/**
 * TODO say what lives here.
 *
 * <p>May use: course, account.*, language, security, web.
 */
@NullMarked
package org.tracesheet.course.membership;

import org.jspecify.annotations.NullMarked;

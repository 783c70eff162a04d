/**
 * Courses, the seats in them, and the check of each request against its handler's {@code @Allow}.
 *
 * <p>May use: account, language, security, web, worksheet.
 */
@NullMarked
package org.tracesheet.course;

import org.jspecify.annotations.NullMarked;

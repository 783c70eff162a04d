/**
 * How people get a seat: by its one-time link, by the join link, or by invitation to the staff.
 *
 * <p>May use: course, account.*, language, security, web.
 */
@NullMarked
package org.tracesheet.course.membership;

import org.jspecify.annotations.NullMarked;

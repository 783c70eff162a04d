/**
 * Finds, exports and erases one person's data.
 *
 * <p>May use: account, course.*, language, web.
 */
@NullMarked
package org.tracesheet.admin;

import org.jspecify.annotations.NullMarked;

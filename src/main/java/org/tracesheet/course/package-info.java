/**
 * Who teaches or takes what, what that lets them reach, and which version of a worksheet is live.
 *
 * <p>May use: account.*, language, security, web, worksheet.
 */
@NullMarked
package org.tracesheet.course;

import org.jspecify.annotations.NullMarked;

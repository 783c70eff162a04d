/**
 * Finding, exporting and erasing one person’s data.
 *
 * <p>May use: account, course, language, web.
 */
@NullMarked
package org.tracesheet.admin;

import org.jspecify.annotations.NullMarked;

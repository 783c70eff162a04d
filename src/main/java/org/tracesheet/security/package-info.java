/**
 * TODO say what lives here.
 *
 * <p>May use: account.*, language, web.
 */
@NullMarked
package org.tracesheet.security;

import org.jspecify.annotations.NullMarked;

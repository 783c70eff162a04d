/**
 * Accounts, and who the caller of a request is.
 *
 * <p>May use: language, security, web.
 */
@NullMarked
package org.tracesheet.account;

import org.jspecify.annotations.NullMarked;
